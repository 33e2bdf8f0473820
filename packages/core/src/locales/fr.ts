import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** French. Model-translated. */
export const fr: Messages = /* @__PURE__ */ locale('fr', {
  namedFile: 'Le fichier « {name} »',
  unnamedFile: 'Le fichier',
  words: {
    images: 'images',
    documents: 'documents',
    archives: 'archives',
    audio: 'audio',
    video: 'vidéo',
    fonts: 'polices',
    programs: 'programmes',
    text: 'texte',
    mail: 'courriel',
    unknown: 'inconnu',
    family: 'toute variante',
    gray: 'niveaux de gris',
  },
  sentences: {
    FILE_REQUIRED: 'Choisissez un fichier.',
    'FILE_REQUIRED.field': 'Choisissez un fichier pour « {field} ».',
    'FILE_REQUIRED.minCount': 'Choisissez au moins {limit|# fichier|# fichiers}.',
    NOT_A_FILE: 'Un fichier téléversé était attendu.',
    'NOT_A_FILE.field': '« {field} » doit être un fichier téléversé.',
    INVALID_FIELD: 'Le champ « {field} » n’est pas valide.',
    'INVALID_FIELD.json': 'Le champ « {field} » ne contient pas de JSON valide.',
    INVALID_BASE64: '{file} n’est pas correctement encodé en base64.',
    LIMIT_FILE_SIZE: '{file} dépasse {limit:size}.',
    FILE_EMPTY: '{file} est vide.',
    FILE_TOO_SMALL: '{file} fait moins de {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} n’est pas du bon type ({type}). Types autorisés : {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} n’est pas du bon type ({type}). Types autorisés : {allowed}. Le SVG est exclu, car il peut contenir des scripts.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} est d’un type qui n’est pas autorisé ici ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} contient du texte, mais pas du {expected} valide. Types autorisés : {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} n’est pas du bon type ({type}). Types autorisés : {allowed}. Ouvrez-le dans {expected} et enregistrez-le de nouveau au format {expected}.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} est en réalité un fichier .{found}, un autre format que .{expected}. Types acceptés : {allowed}. Ouvrez-le et enregistrez-le en .{expected} ; le renommer ne suffit pas.',
    EXTENSION_MISMATCH: '{file} est de type {type} : son nom devrait se terminer par .{expected}.',
    FILE_TRUNCATED: '{file} est incomplet. Envoyez de nouveau le fichier entier.',
    FILE_CORRUPT: '{file} est endommagé. Enregistrez-le de nouveau ou envoyez une autre copie.',
    'IMAGE_DIMENSIONS.maxWidth':
      '{file} mesure {width} × {height} {height|pixel|pixels}. La largeur maximale est de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.maxHeight':
      '{file} mesure {width} × {height} {height|pixel|pixels}. La hauteur maximale est de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.minWidth':
      '{file} mesure {width} × {height} {height|pixel|pixels}. La largeur minimale est de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.minHeight':
      '{file} mesure {width} × {height} {height|pixel|pixels}. La hauteur minimale est de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.maxPixels':
      '{file} mesure {width} × {height} {height|pixel|pixels}. Il peut compter au plus {limit|# pixel|# pixels}.',
    'IMAGE_DIMENSIONS.minPixels':
      '{file} mesure {width} × {height} {height|pixel|pixels}. Il doit compter au moins {limit|# pixel|# pixels}.',
    'IMAGE_DIMENSIONS.aspectRatio':
      '{file} mesure {width} × {height} {height|pixel|pixels}. Son format doit être {expected}.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} mesure {width} × {height} {height|pixel|pixels}. Son format doit être {expected} ou plus large.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} mesure {width} × {height} {height|pixel|pixels}. Son format doit être {expected} ou plus étroit.',
    'IMAGE_DIMENSIONS.maxFrames': '{file} compte {found|# image|# images}. Le maximum est de {limit|# image|# images}.',
    'IMAGE_DIMENSIONS.unknown':
      '{file} est une image ({type}) dont les dimensions sont illisibles. Envoyez un JPEG ou un PNG.',
    IMAGE_COLOR_SPACE: '{file} n’utilise pas le bon espace colorimétrique ({found}). Espaces autorisés : {allowed}.',
    IMAGE_UNSUPPORTED: '{file} est une image ({type}) qui ne peut pas être traitée ici. Envoyez un JPEG ou un PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} est une image ({type}) dont les métadonnées ne peuvent pas être retirées. Envoyez un JPEG ou un PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} est une vidéo ({type}) dont les métadonnées ne peuvent pas être supprimées. Envoyez un MP4, un MOV ou un WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} est un document ({type}) dont les métadonnées ne peuvent pas être supprimées. Envoyez un PDF, un DOCX ou un ODT ni signé ni chiffré.',
    'MEDIA_DURATION.maxDuration': '{file} dure {found:seconds}. Il peut durer au plus {limit:seconds}.',
    'MEDIA_DURATION.minDuration': '{file} dure {found:seconds}. Il doit durer au moins {limit:seconds}.',
    'MEDIA_DURATION.unknown':
      '{file} est un enregistrement dont la durée est illisible. Envoyez un MP4, un WebM ou un MP3.',
    'MEDIA_DIMENSIONS.unknown': '{file} est une vidéo dont les dimensions sont illisibles. Envoyez un MP4 ou un WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} mesure {width} × {height} {height|pixel|pixels}. Le plus grand côté ne doit pas dépasser {limit} {limit|pixel|pixels}.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} mesure {width} × {height} {height|pixel|pixels}. Le plus petit côté ne doit pas dépasser {limit} {limit|pixel|pixels}.',
    'MEDIA_DIMENSIONS.maxFrameRate':
      '{file} a une cadence de {found:number} i/s. Le maximum est de {limit:number} i/s.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} est une vidéo dont la cadence est illisible. Envoyez un MP4 ou un WebM.',
    'MEDIA_CODEC.video': '{file} utilise le codec vidéo {found}. Codecs autorisés : {allowed}.',
    'MEDIA_CODEC.audio': '{file} utilise le codec audio {found}. Codecs autorisés : {allowed}.',
    'MEDIA_CODEC.unknown': '{file} utilise un codec inconnu. Codecs autorisés : {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} n’a pas de son. Envoyez un enregistrement avec du son.',
    'MEDIA_CODEC.noVideo': '{file} n’a pas d’image. Envoyez une vidéo.',
    'MEDIA_CODEC.hasAudio': '{file} a une piste audio. Envoyez-le sans le son.',
    'MEDIA_CODEC.hasVideo': '{file} a une piste vidéo. Envoyez seulement le son.',
    'PDF_PAGES.maxPages': '{file} compte {found|# page|# pages}. Le maximum est de {limit|# page|# pages}.',
    'PDF_PAGES.minPages': '{file} compte {found|# page|# pages}. Le minimum est de {limit|# page|# pages}.',
    'PDF_PAGES.unknown': '{file} est un PDF dont les pages ne peuvent pas être comptées. Enregistrez-le de nouveau.',
    'PDF_PAGES.maxPageWidth': '{file} a une page de {found:number} pt de large. Le maximum est de {limit:number} pt.',
    'PDF_PAGES.maxPageHeight': '{file} a une page de {found:number} pt de haut. Le maximum est de {limit:number} pt.',
    'PDF_PAGES.unknownSize': '{file} est un PDF dont la taille des pages est illisible. Enregistrez-le à nouveau.',
    'TABLE_COLUMNS.missing': '{file} n’a pas ces colonnes : {columns:all}. Son en-tête contient : {found}.',
    'TABLE_COLUMNS.other': '{file} a des colonnes inattendues : {columns:all}. Supprimez-les.',
    'TABLE_SIZE.minRows':
      '{file} a {found|# ligne|# lignes} sous son en-tête. Il lui faut au moins {limit|# ligne|# lignes}.',
    'TABLE_SIZE.maxRows': '{file} a plus de {limit|# ligne|# lignes}. Divisez-le en fichiers plus petits.',
    'TABLE_SIZE.maxColumns': '{file} a plus de {limit|# colonne|# colonnes}.',
    'TABLE_SIZE.maxSheets': '{file} a plus de {limit|# feuille|# feuilles}, y compris les feuilles masquées.',
    'TABLE_MALFORMED.quote': '{file} a, à la ligne {line:number}, un guillemet qui n’est jamais fermé.',
    'TABLE_MALFORMED.row':
      '{file} a {found|# valeur|# valeurs} à la ligne {line:number}, mais son en-tête a {limit|# colonne|# colonnes}.',
    'TABLE_MALFORMED.encrypted':
      '{file} est chiffré, son tableau est donc illisible. Enregistrez-le en XLSX ou en CSV sans mot de passe.',
    'TABLE_MALFORMED.unsupported':
      '{file} est d’un type ({type}) dont le tableau est illisible. Enregistrez-le en XLSX ou en CSV.',
    'TABLE_MALFORMED.damaged': '{file} est un tableau illisible. Enregistrez-le à nouveau en XLSX ou en CSV.',
    TEXT_CHARSET: '{file} est encodé en {found}. Encodages autorisés : {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} n’est pas en {expected} valide : le premier octet incorrect est à la ligne {line:number} (à {offset|# octet|# octets} du début du fichier). Enregistrez-le en {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} contient plus de {limit|# entrée|# entrées}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} dépasse {limit:size} une fois décompressé.',
    'ARCHIVE_LIMIT.maxRatio': '{file} dépasse {limit:number} fois sa taille une fois décompressé.',
    'ARCHIVE_LIMIT.overlap': '{file} contient des entrées qui se chevauchent. Compressez-le de nouveau.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} contient « {found} », un chemin qui sort de son dossier.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} contient le lien « {found} ». Incluez le fichier lui-même.',
    ARCHIVE_ENTRY_NOT_ALLOWED:
      '{file} contient « {found} », qui n’est pas du bon type ({type}). Types autorisés : {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} contient « {found} », qui n’est pas du bon type ({type}). Types autorisés : {allowed}. Le SVG est exclu, car il peut contenir des scripts.',
    ACTIVE_CONTENT:
      '{file} comporte du contenu actif, comme des scripts ou des macros. Enregistrez-le sans ce contenu.',
    'ACTIVE_CONTENT.attachments':
      '{file} contient {found|# pièce jointe|# pièces jointes}. Enregistrez-le sans pièces jointes.',
    'ACTIVE_CONTENT.unknown':
      '{file} ne peut pas être analysé à la recherche de contenu actif. Enregistrez-le de nouveau.',
    'ACTIVE_CONTENT.dde':
      '{file} contient un champ ou une liaison DDE, qui peut lancer un programme. Supprimez cet élément ou envoyez un PDF.',
    'ACTIVE_CONTENT.remote-content':
      '{file} charge du contenu depuis un autre emplacement. Rompez la liaison ou incorporez le contenu.',
    'ACTIVE_CONTENT.embedded-file': '{file} contient un fichier incorporé. Supprimez-le ou remplacez-le par une image.',
    'ACTIVE_CONTENT.formula':
      '{file} contient une valeur qu’un tableur exécuterait comme une formule. Placez une apostrophe devant chaque valeur qui commence par =, +, - ou @.',
    'ACTIVE_CONTENT.nested-archive':
      '{file} contient une autre archive. Décompressez-la et ajoutez ses fichiers directement.',
    'ACTIVE_CONTENT.encrypted':
      '{file} est chiffré, son contenu actif ne peut donc pas être vérifié. Enregistrez-le sans mot de passe.',
    'ACTIVE_CONTENT.unsupported':
      '{file} est d’un type ({type}) dont le contenu actif ne peut pas être vérifié. Envoyez un ZIP, un PDF ou un fichier Office récent.',
    FILE_ENCRYPTED: '{file} est chiffré. Enregistrez-le sans mot de passe.',
    TRAILING_DATA: '{file} contient d’autres données après sa fin. Enregistrez-le de nouveau sans elles.',
    TOO_COMPLEX: '{file} est trop complexe pour être vérifié. Envoyez un fichier plus simple.',
    CHECK_FAILED: '{file} a échoué à une vérification.',
    MALFORMED_MULTIPART: 'Le formulaire n’a pas pu être lu.',
    'MALFORMED_MULTIPART.type': 'Envoyez le formulaire en multipart/form-data.',
    UNSUPPORTED_CHARSET: 'Le jeu de caractères « {found} » est inconnu. Envoyez le texte en UTF-8.',
    UNSUPPORTED_ENCODING:
      'Les données n’ont pas pu être lues avec l’encodage « {found} ». Envoyez-les sans cet encodage.',
    'UNSUPPORTED_ENCODING.form':
      'Envoyez le fichier lui-même comme corps de la requête, et non dans un formulaire multipart.',
    MISSING_FIELD_NAME: 'Une partie du formulaire n’a pas de nom.',
    INVALID_FIELD_NAME: 'Un champ ne peut pas s’appeler __proto__.',
    'INVALID_FIELD_NAME.clash': '« {field} » est en conflit avec un autre champ.',
    LIMIT_UNEXPECTED_FILE: 'Aucun fichier n’est attendu dans « {field} ».',
    'LIMIT_UNEXPECTED_FILE.maxCount': '« {field} » accepte au plus {limit|# fichier|# fichiers}.',
    LIMIT_PART_COUNT: 'Le formulaire compte plus de {limit|# partie|# parties}.',
    LIMIT_FILE_COUNT: 'Le formulaire compte plus de {limit|# fichier|# fichiers}.',
    LIMIT_FIELD_COUNT: 'Le formulaire compte plus de {limit|# champ|# champs}.',
    LIMIT_FIELD_KEY: 'Le nom d’un champ dépasse {limit|# caractère|# caractères}.',
    LIMIT_FIELD_VALUE: '« {field} » dépasse {limit:size}.',
    LIMIT_FIELD_NESTING: 'Un champ est imbriqué sur plus de {limit|# niveau|# niveaux}.',
    LIMIT_FIELD_ARRAY_INDEX: 'L’indice dans « {field} » est trop grand.',
    LIMIT_TOTAL_SIZE: 'L’envoi dépasse {limit:size} au total.',
    'LIMIT_TOTAL_SIZE.field': 'Les fichiers de « {field} » dépassent {limit:size} au total.',
    'LIMIT_TOTAL_SIZE.text': 'Le texte du formulaire dépasse {limit:size} au total.',
    REQUEST_ABORTED: 'L’envoi a été interrompu.',
    REQUEST_TIMEOUT: 'L’envoi s’est bloqué. Veuillez réessayer.',
    DUPLICATE_FILE: '{file} a déjà été envoyé.',
    'TOO_MANY_UPLOADS.files':
      'Cela dépasserait votre limite de {limit|# fichier|# fichiers}. Réessayez dans {retryAfter:seconds}.',
    'TOO_MANY_UPLOADS.bytes': 'Cela dépasserait votre limite de {limit:size}. Réessayez dans {retryAfter:seconds}.',
    CHECK_ERROR: 'Le serveur n’a pas pu vérifier le fichier.',
    TRANSFORM_FAILED: 'Le serveur n’a pas pu traiter le fichier.',
    STORAGE_FAILED: 'Le serveur n’a pas pu enregistrer le fichier.',
    STORAGE_FULL: 'Le serveur n’a plus de place pour le fichier.',
    SERVER_BUSY: 'Le serveur ne peut pas recevoir de fichiers pour le moment. Réessayez dans un instant.',
  },
});
