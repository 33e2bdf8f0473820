import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** German. Model-translated. */
export const de: Messages = /* @__PURE__ */ locale('de', {
  namedFile: 'Die Datei „{name}“',
  unnamedFile: 'Die Datei',
  words: {
    images: 'Bilder',
    documents: 'Dokumente',
    archives: 'Archive',
    audio: 'Audio',
    video: 'Video',
    fonts: 'Schriften',
    programs: 'Programme',
    text: 'Text',
    mail: 'E-Mail',
    unknown: 'unbekannt',
    family: 'alle Arten',
    gray: 'Graustufen',
  },
  sentences: {
    FILE_REQUIRED: 'Bitte wählen Sie eine Datei aus.',
    'FILE_REQUIRED.field': 'Bitte wählen Sie für „{field}“ eine Datei aus.',
    'FILE_REQUIRED.minCount': 'Bitte wählen Sie mindestens {limit|eine Datei|# Dateien} aus.',
    NOT_A_FILE: 'Es wurde eine hochgeladene Datei erwartet.',
    'NOT_A_FILE.field': '„{field}“ muss eine hochgeladene Datei sein.',
    INVALID_FIELD: 'Das Feld „{field}“ ist ungültig.',
    'INVALID_FIELD.json': 'Das Feld „{field}“ enthält kein gültiges JSON.',
    INVALID_BASE64: '{file} ist nicht gültig in Base64 kodiert.',
    LIMIT_FILE_SIZE: '{file} ist größer als {limit:size}.',
    FILE_EMPTY: '{file} ist leer.',
    FILE_TOO_SMALL: '{file} ist kleiner als {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} hat den falschen Typ ({type}). Erlaubt: {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} hat den falschen Typ ({type}). Erlaubt: {allowed}. SVG ist ausgenommen, da es Skripte enthalten kann.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} hat einen Typ, der hier nicht erlaubt ist ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} enthält Text, aber kein gültiges {expected}. Erlaubt: {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} hat den falschen Typ ({type}). Erlaubt: {allowed}. Öffnen Sie sie in {expected} und speichern Sie sie im {expected}-Format.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} ist in Wahrheit eine .{found}-Datei, ein anderes Format als .{expected}. Erlaubt: {allowed}. Öffnen Sie sie und speichern Sie sie als .{expected}; Umbenennen genügt nicht.',
    EXTENSION_MISMATCH: '{file} hat den Typ {type}, ihr Name sollte daher auf .{expected} enden.',
    FILE_TRUNCATED: '{file} ist unvollständig. Bitte laden Sie die ganze Datei erneut hoch.',
    FILE_CORRUPT: '{file} ist beschädigt. Bitte speichern Sie sie erneut oder senden Sie eine andere Kopie.',
    'IMAGE_DIMENSIONS.maxWidth':
      '{file} hat {width} × {height} Pixel. Die Breite darf höchstens {limit} Pixel betragen.',
    'IMAGE_DIMENSIONS.maxHeight':
      '{file} hat {width} × {height} Pixel. Die Höhe darf höchstens {limit} Pixel betragen.',
    'IMAGE_DIMENSIONS.minWidth':
      '{file} hat {width} × {height} Pixel. Die Breite muss mindestens {limit} Pixel betragen.',
    'IMAGE_DIMENSIONS.minHeight':
      '{file} hat {width} × {height} Pixel. Die Höhe muss mindestens {limit} Pixel betragen.',
    'IMAGE_DIMENSIONS.maxPixels': '{file} hat {width} × {height} Pixel. Erlaubt sind höchstens {limit:number} Pixel.',
    'IMAGE_DIMENSIONS.minPixels': '{file} hat {width} × {height} Pixel. Nötig sind mindestens {limit:number} Pixel.',
    'IMAGE_DIMENSIONS.aspectRatio': '{file} hat {width} × {height} Pixel. Das Seitenverhältnis muss {expected} sein.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} hat {width} × {height} Pixel. Das Seitenverhältnis muss {expected} oder breiter sein.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} hat {width} × {height} Pixel. Das Seitenverhältnis muss {expected} oder schmaler sein.',
    'IMAGE_DIMENSIONS.maxFrames':
      '{file} hat {found|ein Einzelbild|# Einzelbilder}. Erlaubt: höchstens {limit|ein Einzelbild|# Einzelbilder}.',
    'IMAGE_DIMENSIONS.unknown':
      '{file} ist ein Bild ({type}), dessen Maße sich nicht lesen lassen. Bitte senden Sie ein JPEG oder PNG.',
    IMAGE_COLOR_SPACE: '{file} hat den falschen Farbraum ({found}). Erlaubt: {allowed}.',
    IMAGE_UNSUPPORTED:
      '{file} ist ein Bild ({type}), das sich hier nicht verarbeiten lässt. Bitte senden Sie ein JPEG oder PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} ist ein Bild ({type}), dessen Metadaten sich nicht entfernen lassen. Bitte senden Sie ein JPEG oder PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} ist ein Video ({type}), dessen Metadaten sich nicht entfernen lassen. Bitte senden Sie MP4, MOV oder WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} ist ein Dokument ({type}), dessen Metadaten sich nicht entfernen lassen. Bitte senden Sie ein PDF, DOCX oder ODT, das weder signiert noch verschlüsselt ist.',
    'MEDIA_DURATION.maxDuration': '{file} dauert {found:seconds}. Sie darf höchstens {limit:seconds} dauern.',
    'MEDIA_DURATION.minDuration': '{file} dauert {found:seconds}. Sie muss mindestens {limit:seconds} dauern.',
    'MEDIA_DURATION.unknown':
      '{file} ist eine Aufnahme, deren Dauer sich nicht lesen lässt. Bitte senden Sie MP4, WebM oder MP3.',
    'MEDIA_DIMENSIONS.unknown':
      '{file} ist ein Video, dessen Maße sich nicht lesen lassen. Bitte senden Sie MP4 oder WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} hat {width} × {height} Pixel. Die längere Seite darf höchstens {limit} Pixel betragen.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} hat {width} × {height} Pixel. Die kürzere Seite darf höchstens {limit} Pixel betragen.',
    'MEDIA_DIMENSIONS.maxFrameRate':
      '{file} hat eine Bildrate von {found:number} fps. Erlaubt sind höchstens {limit:number} fps.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} ist ein Video, dessen Bildrate sich nicht lesen lässt. Bitte senden Sie MP4 oder WebM.',
    'MEDIA_CODEC.video': '{file} verwendet den Videocodec {found}. Erlaubt: {allowed}.',
    'MEDIA_CODEC.audio': '{file} verwendet den Audiocodec {found}. Erlaubt: {allowed}.',
    'MEDIA_CODEC.unknown': '{file} verwendet einen unbekannten Codec. Erlaubt: {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} hat keinen Ton. Bitte senden Sie eine Aufnahme mit Ton.',
    'MEDIA_CODEC.noVideo': '{file} hat kein Bild. Bitte senden Sie ein Video.',
    'MEDIA_CODEC.hasAudio': '{file} hat eine Tonspur. Bitte senden Sie sie ohne Ton.',
    'MEDIA_CODEC.hasVideo': '{file} hat eine Videospur. Bitte senden Sie nur den Ton.',
    'PDF_PAGES.maxPages': '{file} hat {found|eine Seite|# Seiten}. Erlaubt: höchstens {limit|eine Seite|# Seiten}.',
    'PDF_PAGES.minPages': '{file} hat {found|eine Seite|# Seiten}. Nötig: mindestens {limit|eine Seite|# Seiten}.',
    'PDF_PAGES.unknown': '{file} ist ein PDF, dessen Seiten sich nicht zählen lassen. Bitte speichern Sie es erneut.',
    'PDF_PAGES.maxPageWidth':
      '{file} hat eine Seite, die {found:number} pt breit ist. Erlaubt sind höchstens {limit:number} pt.',
    'PDF_PAGES.maxPageHeight':
      '{file} hat eine Seite, die {found:number} pt hoch ist. Erlaubt sind höchstens {limit:number} pt.',
    'PDF_PAGES.unknownSize':
      '{file} ist ein PDF, dessen Seitengröße sich nicht lesen lässt. Bitte speichern Sie es erneut.',
    'TABLE_COLUMNS.missing': '{file} hat diese Spalten nicht: {columns:all}. Die Kopfzeile enthält: {found}.',
    'TABLE_COLUMNS.other': '{file} hat Spalten, die nicht erwartet werden: {columns:all}. Bitte entfernen Sie sie.',
    'TABLE_SIZE.minRows':
      '{file} hat {found|# Zeile|# Zeilen} unter der Kopfzeile. Nötig: mindestens {limit|# Zeile|# Zeilen}.',
    'TABLE_SIZE.maxRows': '{file} hat mehr als {limit|# Zeile|# Zeilen}. Bitte teilen Sie sie in kleinere Dateien auf.',
    'TABLE_SIZE.maxColumns': '{file} hat mehr als {limit|# Spalte|# Spalten}.',
    'TABLE_SIZE.maxSheets': '{file} hat mehr als {limit|# Tabellenblatt|# Tabellenblätter}, ausgeblendete mitgezählt.',
    'TABLE_MALFORMED.quote': '{file} hat in Zeile {line:number} ein Anführungszeichen, das nie geschlossen wird.',
    'TABLE_MALFORMED.row':
      '{file} hat {found|# Wert|# Werte} in Zeile {line:number}, die Kopfzeile aber {limit|# Spalte|# Spalten}.',
    'TABLE_MALFORMED.encrypted':
      '{file} ist verschlüsselt, die Tabelle lässt sich daher nicht lesen. Bitte speichern Sie sie ohne Passwort als XLSX oder CSV.',
    'TABLE_MALFORMED.unsupported':
      '{file} hat einen Typ ({type}), dessen Tabelle sich nicht lesen lässt. Bitte speichern Sie sie als XLSX oder CSV.',
    'TABLE_MALFORMED.damaged':
      '{file} ist eine Tabelle, die sich nicht lesen lässt. Bitte speichern Sie sie erneut als XLSX oder CSV.',
    TEXT_CHARSET: '{file} ist in {found} kodiert. Erlaubt: {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} ist kein gültiges {expected}: Das erste fehlerhafte Byte steht in Zeile {line:number} ({offset|# Byte|# Bytes} nach dem Anfang der Datei). Bitte speichern Sie sie als {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} hat mehr als {limit|einen Eintrag|# Einträge}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} ist entpackt größer als {limit:size}.',
    'ARCHIVE_LIMIT.maxRatio': '{file} ist entpackt mehr als {limit:number}-mal so groß.',
    'ARCHIVE_LIMIT.overlap': '{file} hat Einträge, die sich überlappen. Bitte packen Sie sie erneut.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} enthält „{found}“, einen Pfad, der aus dem Ordner hinausführt.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} enthält die Verknüpfung „{found}“. Bitte packen Sie die Datei selbst ein.',
    ARCHIVE_ENTRY_NOT_ALLOWED: '{file} enthält „{found}“ mit dem falschen Typ ({type}). Erlaubt: {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} enthält „{found}“ mit dem falschen Typ ({type}). Erlaubt: {allowed}. SVG ist ausgenommen, da es Skripte enthalten kann.',
    ACTIVE_CONTENT: '{file} enthält aktive Inhalte wie Skripte oder Makros. Bitte speichern Sie sie ohne diese.',
    'ACTIVE_CONTENT.attachments':
      '{file} enthält {found|einen Anhang|# Anhänge}. Bitte speichern Sie sie ohne Anhänge.',
    'ACTIVE_CONTENT.unknown': '{file} lässt sich nicht auf aktive Inhalte prüfen. Bitte speichern Sie sie erneut.',
    'ACTIVE_CONTENT.dde':
      '{file} enthält ein DDE-Feld oder eine DDE-Verknüpfung, die ein Programm starten kann. Bitte entfernen Sie das, oder senden Sie ein PDF.',
    'ACTIVE_CONTENT.remote-content':
      '{file} lädt Inhalte von einem anderen Ort. Bitte lösen Sie die Verknüpfung oder betten Sie den Inhalt ein.',
    'ACTIVE_CONTENT.embedded-file':
      '{file} enthält eine eingebettete Datei. Bitte entfernen Sie diese oder ersetzen Sie sie durch ein Bild.',
    'ACTIVE_CONTENT.formula':
      '{file} enthält einen Wert, den eine Tabellenkalkulation als Formel ausführen würde. Bitte setzen Sie vor jeden Wert, der mit =, +, - oder @ beginnt, einen Apostroph.',
    'ACTIVE_CONTENT.nested-archive':
      '{file} enthält ein weiteres Archiv. Bitte entpacken Sie es und packen Sie seine Dateien direkt ein.',
    'ACTIVE_CONTENT.encrypted':
      '{file} ist verschlüsselt und lässt sich daher nicht auf aktive Inhalte prüfen. Bitte speichern Sie sie ohne Passwort.',
    'ACTIVE_CONTENT.unsupported':
      '{file} hat einen Typ ({type}), der sich nicht auf aktive Inhalte prüfen lässt. Bitte senden Sie ZIP, PDF oder eine aktuelle Office-Datei.',
    FILE_ENCRYPTED: '{file} ist verschlüsselt. Bitte speichern Sie sie ohne Passwort.',
    TRAILING_DATA: '{file} enthält nach ihrem Ende weitere Daten. Bitte speichern Sie sie ohne diese.',
    TOO_COMPLEX: '{file} ist zu komplex, um geprüft zu werden. Bitte senden Sie eine einfachere Datei.',
    CHECK_FAILED: '{file} hat eine Prüfung nicht bestanden.',
    MALFORMED_MULTIPART: 'Das Formular konnte nicht gelesen werden.',
    'MALFORMED_MULTIPART.type': 'Bitte senden Sie das Formular als multipart/form-data.',
    UNSUPPORTED_CHARSET: 'Der Zeichensatz „{found}“ ist unbekannt. Bitte senden Sie den Text als UTF-8.',
    UNSUPPORTED_ENCODING:
      'Die Daten ließen sich in der Kodierung „{found}“ nicht lesen. Bitte senden Sie sie ohne diese Kodierung.',
    'UNSUPPORTED_ENCODING.form':
      'Bitte senden Sie die Datei selbst als Inhalt der Anfrage, nicht in einem Multipart-Formular.',
    MISSING_FIELD_NAME: 'Ein Teil des Formulars hat keinen Namen.',
    INVALID_FIELD_NAME: 'Ein Feld darf nicht __proto__ heißen.',
    'INVALID_FIELD_NAME.clash': '„{field}“ steht im Konflikt mit einem anderen Feld.',
    LIMIT_UNEXPECTED_FILE: 'In „{field}“ wird keine Datei erwartet.',
    'LIMIT_UNEXPECTED_FILE.maxCount': '„{field}“ nimmt höchstens {limit|eine Datei|# Dateien} an.',
    LIMIT_PART_COUNT: 'Das Formular hat mehr als {limit|einen Teil|# Teile}.',
    LIMIT_FILE_COUNT: 'Das Formular hat mehr als {limit|eine Datei|# Dateien}.',
    LIMIT_FIELD_COUNT: 'Das Formular hat mehr als {limit|ein Feld|# Felder}.',
    LIMIT_FIELD_KEY: 'Ein Feldname ist länger als {limit:number} Zeichen.',
    LIMIT_FIELD_VALUE: '„{field}“ ist länger als {limit:size}.',
    LIMIT_FIELD_NESTING: 'Ein Feld ist tiefer als {limit|eine Ebene|# Ebenen} verschachtelt.',
    LIMIT_FIELD_ARRAY_INDEX: 'Der Index in „{field}“ ist zu groß.',
    LIMIT_TOTAL_SIZE: 'Die gesendeten Daten sind zusammen größer als {limit:size}.',
    'LIMIT_TOTAL_SIZE.field': 'Die Dateien in „{field}“ sind zusammen größer als {limit:size}.',
    'LIMIT_TOTAL_SIZE.text': 'Der Text des Formulars ist insgesamt länger als {limit:size}.',
    REQUEST_ABORTED: 'Das Hochladen wurde abgebrochen.',
    REQUEST_TIMEOUT: 'Das Hochladen ist ins Stocken geraten. Bitte versuchen Sie es erneut.',
    DUPLICATE_FILE: '{file} wurde bereits hochgeladen.',
    'TOO_MANY_UPLOADS.files':
      'Damit wäre Ihre Grenze von {limit|einer Datei|# Dateien} überschritten. Bitte versuchen Sie es in {retryAfter:seconds} erneut.',
    'TOO_MANY_UPLOADS.bytes':
      'Damit wäre Ihre Grenze von {limit:size} überschritten. Bitte versuchen Sie es in {retryAfter:seconds} erneut.',
    CHECK_ERROR: 'Der Server konnte die Datei nicht prüfen.',
    TRANSFORM_FAILED: 'Der Server konnte die Datei nicht verarbeiten.',
    STORAGE_FAILED: 'Der Server konnte die Datei nicht speichern.',
    STORAGE_FULL: 'Der Server hat keinen Platz für die Datei.',
    SERVER_BUSY: 'Der Server kann gerade keine Dateien annehmen. Bitte versuchen Sie es gleich noch einmal.',
  },
});
