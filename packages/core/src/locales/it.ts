import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** Italian. Model-translated. */
export const it: Messages = /* @__PURE__ */ locale('it', {
  namedFile: 'Il file «{name}»',
  unnamedFile: 'Il file',
  words: {
    images: 'immagini',
    documents: 'documenti',
    archives: 'archivi',
    audio: 'audio',
    video: 'video',
    fonts: 'tipi di carattere',
    programs: 'programmi',
    text: 'testo',
    mail: 'posta elettronica',
    unknown: 'sconosciuto',
    family: 'qualsiasi variante',
    gray: 'scala di grigi',
  },
  sentences: {
    FILE_REQUIRED: 'Scegli un file.',
    'FILE_REQUIRED.field': 'Scegli un file per «{field}».',
    'FILE_REQUIRED.minCount': 'Scegli almeno {limit|un file|# file}.',
    NOT_A_FILE: 'Era atteso un file caricato.',
    'NOT_A_FILE.field': '«{field}» deve essere un file caricato.',
    INVALID_FIELD: 'Il campo «{field}» non è valido.',
    'INVALID_FIELD.json': 'Il campo «{field}» non contiene JSON valido.',
    INVALID_BASE64: '{file} non è codificato correttamente in base64.',
    LIMIT_FILE_SIZE: '{file} supera {limit:size}.',
    FILE_EMPTY: '{file} è vuoto.',
    FILE_TOO_SMALL: '{file} è più piccolo di {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} è di un tipo non consentito ({type}). Sono consentiti: {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} è di un tipo non consentito ({type}). Sono consentiti: {allowed}. Il formato SVG è escluso perché può contenere script.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} è di un tipo che qui non è consentito ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} contiene testo, ma non è {expected} valido. Sono consentiti: {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} è di un tipo non consentito ({type}). Sono consentiti: {allowed}. Aprilo in {expected} e salvalo di nuovo nel formato di {expected}.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} è in realtà un file .{found}, un formato diverso da .{expected}. Tipi ammessi: {allowed}. Aprilo e salvalo come .{expected}; rinominarlo non basta.',
    EXTENSION_MISMATCH: '{file} è di tipo {type}, quindi il suo nome dovrebbe terminare con .{expected}.',
    FILE_TRUNCATED: '{file} è incompleto. Caricalo di nuovo per intero.',
    FILE_CORRUPT: '{file} è danneggiato. Salvalo di nuovo o invia un’altra copia.',
    'IMAGE_DIMENSIONS.maxWidth': '{file} misura {width} × {height} pixel. La larghezza massima è di {limit} pixel.',
    'IMAGE_DIMENSIONS.maxHeight': '{file} misura {width} × {height} pixel. L’altezza massima è di {limit} pixel.',
    'IMAGE_DIMENSIONS.minWidth': '{file} misura {width} × {height} pixel. La larghezza minima è di {limit} pixel.',
    'IMAGE_DIMENSIONS.minHeight': '{file} misura {width} × {height} pixel. L’altezza minima è di {limit} pixel.',
    'IMAGE_DIMENSIONS.maxPixels': '{file} misura {width} × {height} pixel. Può avere al massimo {limit:number} pixel.',
    'IMAGE_DIMENSIONS.minPixels': '{file} misura {width} × {height} pixel. Deve avere almeno {limit:number} pixel.',
    'IMAGE_DIMENSIONS.aspectRatio': '{file} misura {width} × {height} pixel. Le proporzioni devono essere {expected}.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} misura {width} × {height} pixel. Le proporzioni devono essere {expected} o più larghe.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} misura {width} × {height} pixel. Le proporzioni devono essere {expected} o più strette.',
    'IMAGE_DIMENSIONS.maxFrames':
      '{file} ha {found|un fotogramma|# fotogrammi}. Il massimo è di {limit|un fotogramma|# fotogrammi}.',
    'IMAGE_DIMENSIONS.unknown':
      '{file} è un’immagine ({type}) di cui non si possono leggere le dimensioni. Invia un JPEG o un PNG.',
    IMAGE_COLOR_SPACE: '{file} usa uno spazio colore non consentito ({found}). Sono consentiti: {allowed}.',
    IMAGE_UNSUPPORTED: '{file} è un’immagine ({type}) che qui non può essere elaborata. Invia un JPEG o un PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} è un’immagine ({type}) di cui non si possono rimuovere i metadati. Invia un JPEG o un PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} è un video ({type}) i cui metadati non si possono rimuovere. Invia un MP4, MOV o WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} è un documento ({type}) i cui metadati non si possono rimuovere. Invia un PDF, DOCX o ODT né firmato né cifrato.',
    'MEDIA_DURATION.maxDuration': '{file} dura {found:seconds}. Può durare al massimo {limit:seconds}.',
    'MEDIA_DURATION.minDuration': '{file} dura {found:seconds}. Deve durare almeno {limit:seconds}.',
    'MEDIA_DURATION.unknown':
      '{file} è una registrazione di cui non si può leggere la durata. Invia un MP4, un WebM o un MP3.',
    'MEDIA_DIMENSIONS.unknown':
      '{file} è un video di cui non si possono leggere le dimensioni. Invia un MP4 o un WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} misura {width} × {height} pixel. Il lato più lungo può essere al massimo di {limit} pixel.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} misura {width} × {height} pixel. Il lato più corto può essere al massimo di {limit} pixel.',
    'MEDIA_DIMENSIONS.maxFrameRate':
      '{file} ha una frequenza di {found:number} fps. Il massimo è di {limit:number} fps.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} è un video la cui frequenza dei fotogrammi non è leggibile. Invia un MP4 o WebM.',
    'MEDIA_CODEC.video': '{file} usa il codec video {found}. Sono consentiti: {allowed}.',
    'MEDIA_CODEC.audio': '{file} usa il codec audio {found}. Sono consentiti: {allowed}.',
    'MEDIA_CODEC.unknown': '{file} usa un codec sconosciuto. Sono consentiti: {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} non ha audio. Invia una registrazione con l’audio.',
    'MEDIA_CODEC.noVideo': '{file} non ha immagini. Invia un video.',
    'MEDIA_CODEC.hasAudio': '{file} ha una traccia audio. Invialo senza audio.',
    'MEDIA_CODEC.hasVideo': '{file} ha una traccia video. Invia solo l’audio.',
    'PDF_PAGES.maxPages': '{file} ha {found|una pagina|# pagine}. Il massimo è di {limit|una pagina|# pagine}.',
    'PDF_PAGES.minPages': '{file} ha {found|una pagina|# pagine}. Il minimo è di {limit|una pagina|# pagine}.',
    'PDF_PAGES.unknown': '{file} è un PDF di cui non si possono contare le pagine. Salvalo di nuovo.',
    'PDF_PAGES.maxPageWidth': '{file} ha una pagina larga {found:number} pt. Il massimo è di {limit:number} pt.',
    'PDF_PAGES.maxPageHeight': '{file} ha una pagina alta {found:number} pt. Il massimo è di {limit:number} pt.',
    'PDF_PAGES.unknownSize': '{file} è un PDF di cui non si può leggere la dimensione delle pagine. Salvalo di nuovo.',
    'TABLE_COLUMNS.missing': '{file} non ha queste colonne: {columns:all}. L’intestazione contiene: {found}.',
    'TABLE_COLUMNS.other': '{file} ha colonne non previste: {columns:all}. Rimuovile.',
    'TABLE_SIZE.minRows':
      '{file} ha {found|# riga|# righe} sotto l’intestazione. Deve avere almeno {limit|# riga|# righe}.',
    'TABLE_SIZE.maxRows': '{file} ha più di {limit|# riga|# righe}. Dividilo in file più piccoli.',
    'TABLE_SIZE.maxColumns': '{file} ha più di {limit|# colonna|# colonne}.',
    'TABLE_SIZE.maxSheets': '{file} ha più di {limit|# foglio|# fogli}, compresi quelli nascosti.',
    'TABLE_MALFORMED.quote': '{file} ha, alla riga {line:number}, virgolette che non vengono mai chiuse.',
    'TABLE_MALFORMED.row':
      '{file} ha {found|# valore|# valori} alla riga {line:number}, ma l’intestazione ha {limit|# colonna|# colonne}.',
    'TABLE_MALFORMED.encrypted':
      '{file} è cifrato, quindi la tabella non è leggibile. Salvalo come XLSX o CSV senza password.',
    'TABLE_MALFORMED.unsupported':
      '{file} è di un tipo ({type}) la cui tabella non è leggibile. Salvalo come XLSX o CSV.',
    'TABLE_MALFORMED.damaged': '{file} è una tabella che non si può leggere. Salvala di nuovo come XLSX o CSV.',
    TEXT_CHARSET: '{file} è codificato in {found}. Sono consentiti: {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} non è {expected} valido: il primo byte errato è alla riga {line:number} (a {offset:number} byte dall’inizio del file). Salvalo come {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} contiene più di {limit|un elemento|# elementi}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} supera {limit:size} una volta estratto.',
    'ARCHIVE_LIMIT.maxRatio': '{file} supera di oltre {limit|una volta|# volte} la sua dimensione una volta estratto.',
    'ARCHIVE_LIMIT.overlap': '{file} contiene elementi che si sovrappongono. Comprimilo di nuovo.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} contiene «{found}», un percorso che esce dalla sua cartella.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} contiene il collegamento «{found}». Includi il file stesso.',
    ARCHIVE_ENTRY_NOT_ALLOWED:
      '{file} contiene «{found}», di un tipo non consentito ({type}). Sono consentiti: {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} contiene «{found}», di un tipo non consentito ({type}). Sono consentiti: {allowed}. Il formato SVG è escluso perché può contenere script.',
    ACTIVE_CONTENT: '{file} ha contenuti attivi, come codice o macro. Salvalo senza questi contenuti.',
    'ACTIVE_CONTENT.attachments': '{file} contiene {found|un allegato|# allegati}. Salvalo senza allegati.',
    'ACTIVE_CONTENT.unknown': '{file} non può essere esaminato alla ricerca di contenuti attivi. Salvalo di nuovo.',
    'ACTIVE_CONTENT.dde':
      '{file} contiene un campo o un collegamento DDE, che può avviare un programma. Rimuovilo o invia un PDF.',
    'ACTIVE_CONTENT.remote-content':
      '{file} carica contenuti da un’altra posizione. Interrompi il collegamento o incorpora il contenuto.',
    'ACTIVE_CONTENT.embedded-file': '{file} contiene un file incorporato. Rimuovilo o sostituiscilo con un’immagine.',
    'ACTIVE_CONTENT.formula':
      '{file} contiene un valore che un foglio di calcolo eseguirebbe come formula. Metti un apostrofo davanti a ogni valore che inizia con =, +, - o @.',
    'ACTIVE_CONTENT.nested-archive':
      '{file} contiene un altro archivio. Estrailo e inserisci direttamente i suoi file.',
    'ACTIVE_CONTENT.encrypted':
      '{file} è cifrato, quindi non si può controllare se ha contenuti attivi. Salvalo senza password.',
    'ACTIVE_CONTENT.unsupported':
      '{file} è di un tipo ({type}) in cui non si possono cercare contenuti attivi. Invia uno ZIP, un PDF o un file Office recente.',
    FILE_ENCRYPTED: '{file} è cifrato. Salvalo senza password.',
    TRAILING_DATA: '{file} contiene altri dati dopo la sua fine. Salvalo di nuovo senza di essi.',
    TOO_COMPLEX: '{file} è troppo complesso per essere controllato. Invia un file più semplice.',
    CHECK_FAILED: '{file} non ha superato un controllo.',
    MALFORMED_MULTIPART: 'Non è stato possibile leggere il modulo.',
    'MALFORMED_MULTIPART.type': 'Invia il modulo come multipart/form-data.',
    UNSUPPORTED_CHARSET: 'La codifica dei caratteri «{found}» è sconosciuta. Invia il testo in UTF-8.',
    UNSUPPORTED_ENCODING:
      'Non è stato possibile leggere i dati con la codifica «{found}». Inviali senza questa codifica.',
    'UNSUPPORTED_ENCODING.form':
      'Invia il file stesso come corpo della richiesta, non all’interno di un modulo multipart.',
    MISSING_FIELD_NAME: 'Una parte del modulo non ha un nome.',
    INVALID_FIELD_NAME: 'Un campo non può chiamarsi __proto__.',
    'INVALID_FIELD_NAME.clash': '«{field}» è in conflitto con un altro campo.',
    LIMIT_UNEXPECTED_FILE: 'In «{field}» non è atteso alcun file.',
    'LIMIT_UNEXPECTED_FILE.maxCount': '«{field}» accetta al massimo {limit|un file|# file}.',
    LIMIT_PART_COUNT: 'Il modulo ha più di {limit|una parte|# parti}.',
    LIMIT_FILE_COUNT: 'Il modulo ha più di {limit|un file|# file}.',
    LIMIT_FIELD_COUNT: 'Il modulo ha più di {limit|un campo|# campi}.',
    LIMIT_FIELD_KEY: 'Il nome di un campo ha più di {limit|un carattere|# caratteri}.',
    LIMIT_FIELD_VALUE: '«{field}» supera {limit:size}.',
    LIMIT_FIELD_NESTING: 'Un campo è annidato per più di {limit|un livello|# livelli}.',
    LIMIT_FIELD_ARRAY_INDEX: 'L’indice in «{field}» è troppo grande.',
    LIMIT_TOTAL_SIZE: 'Il caricamento supera in totale {limit:size}.',
    'LIMIT_TOTAL_SIZE.field': 'I file in «{field}» superano in totale {limit:size}.',
    'LIMIT_TOTAL_SIZE.text': 'Il testo del modulo supera in totale {limit:size}.',
    REQUEST_ABORTED: 'Il caricamento è stato interrotto.',
    REQUEST_TIMEOUT: 'Il caricamento si è bloccato. Riprova.',
    DUPLICATE_FILE: '{file} è già stato caricato.',
    'TOO_MANY_UPLOADS.files': 'Supereresti il tuo limite di {limit|un file|# file}. Riprova tra {retryAfter:seconds}.',
    'TOO_MANY_UPLOADS.bytes': 'Supereresti il tuo limite di {limit:size}. Riprova tra {retryAfter:seconds}.',
    CHECK_ERROR: 'Il server non è riuscito a controllare il file.',
    TRANSFORM_FAILED: 'Il server non è riuscito a elaborare il file.',
    STORAGE_FAILED: 'Il server non è riuscito a salvare il file.',
    STORAGE_FULL: 'Il server non ha spazio per il file.',
    SERVER_BUSY: 'Il server al momento non può ricevere file. Riprova tra poco.',
  },
});
