import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** Dutch. Model-translated. */
export const nl: Messages = /* @__PURE__ */ locale('nl', {
  namedFile: 'Het bestand ‘{name}’',
  unnamedFile: 'Het bestand',
  words: {
    images: 'afbeeldingen',
    documents: 'documenten',
    archives: 'archieven',
    audio: 'audio',
    video: 'video',
    fonts: 'lettertypen',
    programs: 'programma’s',
    text: 'tekst',
    mail: 'e-mail',
    unknown: 'onbekend',
    family: 'elke variant',
    gray: 'grijswaarden',
  },
  sentences: {
    FILE_REQUIRED: 'Kies een bestand.',
    'FILE_REQUIRED.field': 'Kies een bestand voor ‘{field}’.',
    'FILE_REQUIRED.minCount': 'Kies minstens {limit|één bestand|# bestanden}.',
    NOT_A_FILE: 'Er werd een geüpload bestand verwacht.',
    'NOT_A_FILE.field': '‘{field}’ moet een geüpload bestand zijn.',
    INVALID_FIELD: 'Het veld ‘{field}’ is ongeldig.',
    'INVALID_FIELD.json': 'Het veld ‘{field}’ bevat geen geldige JSON.',
    INVALID_BASE64: '{file} is niet correct gecodeerd in base64.',
    LIMIT_FILE_SIZE: '{file} is groter dan {limit:size}.',
    FILE_EMPTY: '{file} is leeg.',
    FILE_TOO_SMALL: '{file} is kleiner dan {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} heeft het verkeerde type ({type}). Toegestaan: {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} heeft het verkeerde type ({type}). Toegestaan: {allowed}. SVG is uitgesloten, omdat het scripts kan bevatten.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} heeft een type dat hier niet is toegestaan ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} bevat tekst, maar geen geldige {expected}. Toegestaan: {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} heeft het verkeerde type ({type}). Toegestaan: {allowed}. Open het in {expected} en sla het opnieuw op in de indeling van {expected}.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} is in werkelijkheid een .{found}-bestand, een ander formaat dan .{expected}. Toegestaan: {allowed}. Open het en sla het op als .{expected}; hernoemen is niet genoeg.',
    EXTENSION_MISMATCH: '{file} heeft het type {type}, dus de naam moet eindigen op .{expected}.',
    FILE_TRUNCATED: '{file} is onvolledig. Verstuur het hele bestand opnieuw.',
    FILE_CORRUPT: '{file} is beschadigd. Sla het opnieuw op of stuur een andere kopie.',
    'IMAGE_DIMENSIONS.maxWidth':
      '{file} is {width} × {height} {height|pixel|pixels}. De breedte mag hoogstens {limit} {limit|pixel|pixels} zijn.',
    'IMAGE_DIMENSIONS.maxHeight':
      '{file} is {width} × {height} {height|pixel|pixels}. De hoogte mag hoogstens {limit} {limit|pixel|pixels} zijn.',
    'IMAGE_DIMENSIONS.minWidth':
      '{file} is {width} × {height} {height|pixel|pixels}. De breedte moet minstens {limit} {limit|pixel|pixels} zijn.',
    'IMAGE_DIMENSIONS.minHeight':
      '{file} is {width} × {height} {height|pixel|pixels}. De hoogte moet minstens {limit} {limit|pixel|pixels} zijn.',
    'IMAGE_DIMENSIONS.maxPixels':
      '{file} is {width} × {height} {height|pixel|pixels}. Het mag hoogstens {limit|# pixel|# pixels} hebben.',
    'IMAGE_DIMENSIONS.minPixels':
      '{file} is {width} × {height} {height|pixel|pixels}. Het moet minstens {limit|# pixel|# pixels} hebben.',
    'IMAGE_DIMENSIONS.aspectRatio':
      '{file} is {width} × {height} {height|pixel|pixels}. De beeldverhouding moet {expected} zijn.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} is {width} × {height} {height|pixel|pixels}. De beeldverhouding moet {expected} of breder zijn.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} is {width} × {height} {height|pixel|pixels}. De beeldverhouding moet {expected} of smaller zijn.',
    'IMAGE_DIMENSIONS.maxFrames':
      '{file} heeft {found|één beeld|# beelden}. Het maximum is {limit|één beeld|# beelden}.',
    'IMAGE_DIMENSIONS.unknown':
      '{file} is een afbeelding ({type}) waarvan de afmetingen niet te lezen zijn. Stuur een JPEG of PNG.',
    IMAGE_COLOR_SPACE: '{file} heeft de verkeerde kleurruimte ({found}). Toegestaan: {allowed}.',
    IMAGE_UNSUPPORTED: '{file} is een afbeelding ({type}) die hier niet kan worden verwerkt. Stuur een JPEG of PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} is een afbeelding ({type}) waarvan de metagegevens niet te verwijderen zijn. Stuur een JPEG of PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} is een video ({type}) waarvan de metadata niet te verwijderen zijn. Stuur een MP4, MOV of WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} is een document ({type}) waarvan de metadata niet te verwijderen zijn. Stuur een PDF, DOCX of ODT die niet ondertekend of versleuteld is.',
    'MEDIA_DURATION.maxDuration': '{file} duurt {found:seconds}. Het mag hoogstens {limit:seconds} duren.',
    'MEDIA_DURATION.minDuration': '{file} duurt {found:seconds}. Het moet minstens {limit:seconds} duren.',
    'MEDIA_DURATION.unknown': '{file} is een opname waarvan de duur niet te lezen is. Stuur een MP4, WebM of MP3.',
    'MEDIA_DIMENSIONS.unknown': '{file} is een video waarvan de afmetingen niet te lezen zijn. Stuur een MP4 of WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} is {width} × {height} {height|pixel|pixels}. De langste zijde mag hoogstens {limit} {limit|pixel|pixels} zijn.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} is {width} × {height} {height|pixel|pixels}. De kortste zijde mag hoogstens {limit} {limit|pixel|pixels} zijn.',
    'MEDIA_DIMENSIONS.maxFrameRate':
      '{file} heeft een beeldfrequentie van {found:number} fps. Het maximum is {limit:number} fps.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} is een video waarvan de beeldfrequentie niet te lezen is. Stuur een MP4 of WebM.',
    'MEDIA_CODEC.video': '{file} gebruikt de videocodec {found}. Toegestaan: {allowed}.',
    'MEDIA_CODEC.audio': '{file} gebruikt de audiocodec {found}. Toegestaan: {allowed}.',
    'MEDIA_CODEC.unknown': '{file} gebruikt een onbekende codec. Toegestaan: {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} heeft geen geluid. Stuur een opname met geluid.',
    'MEDIA_CODEC.noVideo': '{file} heeft geen beeld. Stuur een video.',
    'MEDIA_CODEC.hasAudio': '{file} heeft een geluidsspoor. Stuur het zonder geluid.',
    'MEDIA_CODEC.hasVideo': '{file} heeft een videospoor. Stuur alleen het geluid.',
    'PDF_PAGES.maxPages': '{file} heeft {found|één pagina|# pagina’s}. Het maximum is {limit|één pagina|# pagina’s}.',
    'PDF_PAGES.minPages': '{file} heeft {found|één pagina|# pagina’s}. Het minimum is {limit|één pagina|# pagina’s}.',
    'PDF_PAGES.unknown': '{file} is een PDF waarvan de pagina’s niet te tellen zijn. Sla het opnieuw op.',
    'PDF_PAGES.maxPageWidth': '{file} heeft een pagina van {found:number} pt breed. Het maximum is {limit:number} pt.',
    'PDF_PAGES.maxPageHeight': '{file} heeft een pagina van {found:number} pt hoog. Het maximum is {limit:number} pt.',
    'PDF_PAGES.unknownSize': '{file} is een PDF waarvan het paginaformaat niet te lezen is. Sla het opnieuw op.',
    'TABLE_COLUMNS.missing': '{file} mist deze kolommen: {columns:all}. De kopregel bevat: {found}.',
    'TABLE_COLUMNS.other': '{file} heeft kolommen die niet worden verwacht: {columns:all}. Verwijder ze.',
    'TABLE_SIZE.minRows':
      '{file} heeft {found|# rij|# rijen} onder de kopregel. Het moet minstens {limit|# rij|# rijen} hebben.',
    'TABLE_SIZE.maxRows': '{file} heeft meer dan {limit|# rij|# rijen}. Verdeel het over kleinere bestanden.',
    'TABLE_SIZE.maxColumns': '{file} heeft meer dan {limit|# kolom|# kolommen}.',
    'TABLE_SIZE.maxSheets': '{file} heeft meer dan {limit|# werkblad|# werkbladen}, verborgen bladen meegeteld.',
    'TABLE_MALFORMED.quote': '{file} heeft in regel {line:number} een aanhalingsteken dat nooit wordt gesloten.',
    'TABLE_MALFORMED.row':
      '{file} heeft {found|# waarde|# waarden} in regel {line:number}, maar de kopregel heeft {limit|# kolom|# kolommen}.',
    'TABLE_MALFORMED.encrypted':
      '{file} is versleuteld, dus de tabel is niet te lezen. Sla het zonder wachtwoord op als XLSX of CSV.',
    'TABLE_MALFORMED.unsupported':
      '{file} is van een type ({type}) waarvan de tabel niet te lezen is. Sla het op als XLSX of CSV.',
    'TABLE_MALFORMED.damaged': '{file} is een tabel die niet te lezen is. Sla het opnieuw op als XLSX of CSV.',
    TEXT_CHARSET: '{file} is gecodeerd als {found}. Toegestaan: {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} is geen geldige {expected}: de eerste foute byte staat op regel {line:number} ({offset|# byte|# bytes} vanaf het begin van het bestand). Sla het op als {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} bevat meer dan {limit|één onderdeel|# onderdelen}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} is uitgepakt groter dan {limit:size}.',
    'ARCHIVE_LIMIT.maxRatio': '{file} is uitgepakt meer dan {limit:number} keer zo groot.',
    'ARCHIVE_LIMIT.overlap': '{file} bevat onderdelen die elkaar overlappen. Pak het opnieuw in.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} bevat ‘{found}’, een pad dat buiten de map leidt.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} bevat de koppeling ‘{found}’. Pak het bestand zelf in.',
    ARCHIVE_ENTRY_NOT_ALLOWED: '{file} bevat ‘{found}’, met het verkeerde type ({type}). Toegestaan: {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} bevat ‘{found}’, met het verkeerde type ({type}). Toegestaan: {allowed}. SVG is uitgesloten, omdat het scripts kan bevatten.',
    ACTIVE_CONTENT: '{file} bevat actieve inhoud, zoals scripts of macro’s. Sla het op zonder die inhoud.',
    'ACTIVE_CONTENT.attachments': '{file} bevat {found|één bijlage|# bijlagen}. Sla het op zonder bijlagen.',
    'ACTIVE_CONTENT.unknown': '{file} kan niet op actieve inhoud worden gecontroleerd. Sla het opnieuw op.',
    'ACTIVE_CONTENT.dde':
      '{file} bevat een DDE-veld of -koppeling, waarmee een programma kan worden gestart. Verwijder dat, of stuur een PDF.',
    'ACTIVE_CONTENT.remote-content': '{file} laadt inhoud van elders. Verbreek de koppeling of sluit de inhoud in.',
    'ACTIVE_CONTENT.embedded-file':
      '{file} bevat een ingesloten bestand. Verwijder dat of vervang het door een afbeelding.',
    'ACTIVE_CONTENT.formula':
      '{file} bevat een waarde die een spreadsheet als formule zou uitvoeren. Zet een apostrof voor elke waarde die begint met =, +, - of @.',
    'ACTIVE_CONTENT.nested-archive': '{file} bevat nog een archief. Pak dat uit en voeg de bestanden rechtstreeks toe.',
    'ACTIVE_CONTENT.encrypted':
      '{file} is versleuteld en kan daarom niet op actieve inhoud worden gecontroleerd. Sla het op zonder wachtwoord.',
    'ACTIVE_CONTENT.unsupported':
      '{file} is van een type ({type}) dat niet op actieve inhoud kan worden gecontroleerd. Stuur een ZIP, een PDF of een recent Office-bestand.',
    FILE_ENCRYPTED: '{file} is versleuteld. Sla het op zonder wachtwoord.',
    TRAILING_DATA: '{file} bevat na het einde nog andere gegevens. Sla het opnieuw op zonder die gegevens.',
    TOO_COMPLEX: '{file} is te complex om te controleren. Stuur een eenvoudiger bestand.',
    CHECK_FAILED: '{file} is niet door een controle gekomen.',
    MALFORMED_MULTIPART: 'Het formulier kon niet worden gelezen.',
    'MALFORMED_MULTIPART.type': 'Verstuur het formulier als multipart/form-data.',
    UNSUPPORTED_CHARSET: 'De tekenset ‘{found}’ is onbekend. Verstuur de tekst als UTF-8.',
    UNSUPPORTED_ENCODING:
      'De gegevens konden in de codering ‘{found}’ niet worden gelezen. Verstuur ze zonder die codering.',
    'UNSUPPORTED_ENCODING.form':
      'Verstuur het bestand zelf als inhoud van het verzoek, niet in een multipart-formulier.',
    MISSING_FIELD_NAME: 'Een deel van het formulier heeft geen naam.',
    INVALID_FIELD_NAME: 'Een veld mag niet __proto__ heten.',
    'INVALID_FIELD_NAME.clash': '‘{field}’ botst met een ander veld.',
    LIMIT_UNEXPECTED_FILE: 'In ‘{field}’ wordt geen bestand verwacht.',
    'LIMIT_UNEXPECTED_FILE.maxCount': '‘{field}’ accepteert hoogstens {limit|één bestand|# bestanden}.',
    LIMIT_PART_COUNT: 'Het formulier heeft meer dan {limit|één deel|# delen}.',
    LIMIT_FILE_COUNT: 'Het formulier heeft meer dan {limit|één bestand|# bestanden}.',
    LIMIT_FIELD_COUNT: 'Het formulier heeft meer dan {limit|één veld|# velden}.',
    LIMIT_FIELD_KEY: 'De naam van een veld is langer dan {limit|één teken|# tekens}.',
    LIMIT_FIELD_VALUE: '‘{field}’ is langer dan {limit:size}.',
    LIMIT_FIELD_NESTING: 'Een veld is meer dan {limit|één niveau|# niveaus} diep genest.',
    LIMIT_FIELD_ARRAY_INDEX: 'De index in ‘{field}’ is te groot.',
    LIMIT_TOTAL_SIZE: 'De verstuurde gegevens zijn samen groter dan {limit:size}.',
    'LIMIT_TOTAL_SIZE.field': 'De bestanden in ‘{field}’ zijn samen groter dan {limit:size}.',
    'LIMIT_TOTAL_SIZE.text': 'De tekst van het formulier is in totaal langer dan {limit:size}.',
    REQUEST_ABORTED: 'Het versturen is afgebroken.',
    REQUEST_TIMEOUT: 'Het versturen is vastgelopen. Probeer het opnieuw.',
    DUPLICATE_FILE: '{file} is al verstuurd.',
    'TOO_MANY_UPLOADS.files':
      'Hiermee overschrijdt u uw limiet van {limit|één bestand|# bestanden}. Probeer het over {retryAfter:seconds} opnieuw.',
    'TOO_MANY_UPLOADS.bytes':
      'Hiermee overschrijdt u uw limiet van {limit:size}. Probeer het over {retryAfter:seconds} opnieuw.',
    CHECK_ERROR: 'De server kon het bestand niet controleren.',
    TRANSFORM_FAILED: 'De server kon het bestand niet verwerken.',
    STORAGE_FAILED: 'De server kon het bestand niet opslaan.',
    STORAGE_FULL: 'De server heeft geen ruimte voor het bestand.',
    SERVER_BUSY: 'De server kan nu geen bestanden ontvangen. Probeer het zo opnieuw.',
  },
});
