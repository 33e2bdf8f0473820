import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** Spanish. Model-translated. */
export const es: Messages = /* @__PURE__ */ locale('es', {
  namedFile: 'El archivo «{name}»',
  unnamedFile: 'El archivo',
  words: {
    images: 'imágenes',
    documents: 'documentos',
    archives: 'archivos comprimidos',
    audio: 'audio',
    video: 'vídeo',
    fonts: 'fuentes',
    programs: 'programas',
    text: 'texto',
    mail: 'correo electrónico',
    unknown: 'desconocido',
    family: 'cualquier variante',
    gray: 'escala de grises',
  },
  sentences: {
    FILE_REQUIRED: 'Elija un archivo.',
    'FILE_REQUIRED.field': 'Elija un archivo para «{field}».',
    'FILE_REQUIRED.minCount': 'Elija al menos {limit|un archivo|# archivos}.',
    NOT_A_FILE: 'Se esperaba un archivo subido.',
    'NOT_A_FILE.field': '«{field}» debe ser un archivo subido.',
    INVALID_FIELD: 'El campo «{field}» no es válido.',
    'INVALID_FIELD.json': 'El campo «{field}» no contiene JSON válido.',
    INVALID_BASE64: '{file} no está bien codificado en base64.',
    LIMIT_FILE_SIZE: '{file} ocupa más de {limit:size}.',
    FILE_EMPTY: '{file} está vacío.',
    FILE_TOO_SMALL: '{file} ocupa menos de {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} es de un tipo no permitido ({type}). Se permite: {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} es de un tipo no permitido ({type}). Se permite: {allowed}. SVG queda excluido porque puede contener scripts.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} es de un tipo que no se permite aquí ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} contiene texto, pero no es {expected} válido. Se permite: {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} es de un tipo no permitido ({type}). Se permite: {allowed}. Ábralo en {expected} y vuelva a guardarlo en el formato de {expected}.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} es en realidad un archivo .{found}, un formato distinto de .{expected}. Se admite: {allowed}. Ábralo y guárdelo como .{expected}; no basta con cambiarle el nombre.',
    EXTENSION_MISMATCH: '{file} es de tipo {type}, así que su nombre debería terminar en .{expected}.',
    FILE_TRUNCATED: '{file} está incompleto. Vuelva a subir el archivo entero.',
    FILE_CORRUPT: '{file} está dañado. Vuelva a guardarlo o envíe otra copia.',
    'IMAGE_DIMENSIONS.maxWidth':
      '{file} mide {width} × {height} {height|píxel|píxeles}. La anchura máxima es de {limit} {limit|píxel|píxeles}.',
    'IMAGE_DIMENSIONS.maxHeight':
      '{file} mide {width} × {height} {height|píxel|píxeles}. La altura máxima es de {limit} {limit|píxel|píxeles}.',
    'IMAGE_DIMENSIONS.minWidth':
      '{file} mide {width} × {height} {height|píxel|píxeles}. La anchura mínima es de {limit} {limit|píxel|píxeles}.',
    'IMAGE_DIMENSIONS.minHeight':
      '{file} mide {width} × {height} {height|píxel|píxeles}. La altura mínima es de {limit} {limit|píxel|píxeles}.',
    'IMAGE_DIMENSIONS.maxPixels':
      '{file} mide {width} × {height} {height|píxel|píxeles}. Puede tener como máximo {limit|# píxel|# píxeles}.',
    'IMAGE_DIMENSIONS.minPixels':
      '{file} mide {width} × {height} {height|píxel|píxeles}. Debe tener al menos {limit|# píxel|# píxeles}.',
    'IMAGE_DIMENSIONS.aspectRatio':
      '{file} mide {width} × {height} {height|píxel|píxeles}. Su proporción debe ser {expected}.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} mide {width} × {height} {height|píxel|píxeles}. Su proporción debe ser {expected} o más ancha.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} mide {width} × {height} {height|píxel|píxeles}. Su proporción debe ser {expected} o más estrecha.',
    'IMAGE_DIMENSIONS.maxFrames':
      '{file} tiene {found|un fotograma|# fotogramas}. El máximo es de {limit|un fotograma|# fotogramas}.',
    'IMAGE_DIMENSIONS.unknown':
      '{file} es una imagen ({type}) cuyas dimensiones no se pueden leer. Envíe un JPEG o un PNG.',
    IMAGE_COLOR_SPACE: '{file} usa un espacio de color no permitido ({found}). Se permite: {allowed}.',
    IMAGE_UNSUPPORTED: '{file} es una imagen ({type}) que no se puede procesar aquí. Envíe un JPEG o un PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} es una imagen ({type}) cuyos metadatos no se pueden eliminar. Envíe un JPEG o un PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} es un vídeo ({type}) cuyos metadatos no se pueden eliminar. Envíe un MP4, MOV o WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} es un documento ({type}) cuyos metadatos no se pueden eliminar. Envíe un PDF, DOCX u ODT sin firma ni cifrado.',
    'MEDIA_DURATION.maxDuration': '{file} dura {found:seconds}. Puede durar como máximo {limit:seconds}.',
    'MEDIA_DURATION.minDuration': '{file} dura {found:seconds}. Debe durar al menos {limit:seconds}.',
    'MEDIA_DURATION.unknown': '{file} es una grabación cuya duración no se puede leer. Envíe un MP4, un WebM o un MP3.',
    'MEDIA_DIMENSIONS.unknown': '{file} es un vídeo cuyas dimensiones no se pueden leer. Envíe un MP4 o un WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} mide {width} × {height} {height|píxel|píxeles}. El lado más largo puede medir como máximo {limit} {limit|píxel|píxeles}.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} mide {width} × {height} {height|píxel|píxeles}. El lado más corto puede medir como máximo {limit} {limit|píxel|píxeles}.',
    'MEDIA_DIMENSIONS.maxFrameRate':
      '{file} tiene una frecuencia de {found:number} fps. El máximo es de {limit:number} fps.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} es un vídeo cuya frecuencia de fotogramas no se puede leer. Envíe un MP4 o WebM.',
    'MEDIA_CODEC.video': '{file} usa el códec de vídeo {found}. Se permite: {allowed}.',
    'MEDIA_CODEC.audio': '{file} usa el códec de audio {found}. Se permite: {allowed}.',
    'MEDIA_CODEC.unknown': '{file} usa un códec desconocido. Se permite: {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} no tiene sonido. Envíe una grabación con sonido.',
    'MEDIA_CODEC.noVideo': '{file} no tiene imagen. Envíe un vídeo.',
    'MEDIA_CODEC.hasAudio': '{file} tiene una pista de sonido. Envíelo sin sonido.',
    'MEDIA_CODEC.hasVideo': '{file} tiene una pista de vídeo. Envíe solo el sonido.',
    'PDF_PAGES.maxPages': '{file} tiene {found|una página|# páginas}. El máximo es de {limit|una página|# páginas}.',
    'PDF_PAGES.minPages': '{file} tiene {found|una página|# páginas}. El mínimo es de {limit|una página|# páginas}.',
    'PDF_PAGES.unknown': '{file} es un PDF cuyas páginas no se pueden contar. Vuelva a guardarlo.',
    'PDF_PAGES.maxPageWidth':
      '{file} tiene una página de {found:number} pt de ancho. El máximo es de {limit:number} pt.',
    'PDF_PAGES.maxPageHeight':
      '{file} tiene una página de {found:number} pt de alto. El máximo es de {limit:number} pt.',
    'PDF_PAGES.unknownSize': '{file} es un PDF cuyo tamaño de página no se puede leer. Vuelva a guardarlo.',
    'TABLE_COLUMNS.missing': '{file} no tiene estas columnas: {columns:all}. Su encabezado contiene: {found}.',
    'TABLE_COLUMNS.other': '{file} tiene columnas no previstas: {columns:all}. Elimínelas.',
    'TABLE_SIZE.minRows':
      '{file} tiene {found|# fila|# filas} bajo el encabezado. Debe tener al menos {limit|# fila|# filas}.',
    'TABLE_SIZE.maxRows': '{file} tiene más de {limit|# fila|# filas}. Divídalo en archivos más pequeños.',
    'TABLE_SIZE.maxColumns': '{file} tiene más de {limit|# columna|# columnas}.',
    'TABLE_SIZE.maxSheets': '{file} tiene más de {limit|# hoja|# hojas}, contando las ocultas.',
    'TABLE_MALFORMED.quote': '{file} tiene en la línea {line:number} unas comillas que nunca se cierran.',
    'TABLE_MALFORMED.row':
      '{file} tiene {found|# valor|# valores} en la línea {line:number}, pero su encabezado tiene {limit|# columna|# columnas}.',
    'TABLE_MALFORMED.encrypted':
      '{file} está cifrado, así que su tabla no se puede leer. Guárdelo como XLSX o CSV sin contraseña.',
    'TABLE_MALFORMED.unsupported':
      '{file} es de un tipo ({type}) cuya tabla no se puede leer. Guárdelo como XLSX o CSV.',
    'TABLE_MALFORMED.damaged': '{file} es una tabla que no se puede leer. Vuelva a guardarla como XLSX o CSV.',
    TEXT_CHARSET: '{file} está codificado en {found}. Se permite: {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} no es {expected} válido: el primer byte erróneo está en la línea {line:number} (a {offset|# byte|# bytes} del inicio del archivo). Guárdelo como {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} tiene más de {limit|una entrada|# entradas}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} ocupa más de {limit:size} al descomprimirse.',
    'ARCHIVE_LIMIT.maxRatio': '{file} ocupa más de {limit|una vez|# veces} su tamaño al descomprimirse.',
    'ARCHIVE_LIMIT.overlap': '{file} tiene entradas que se solapan. Vuelva a comprimirlo.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} contiene «{found}», una ruta que sale de su carpeta.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} contiene el enlace «{found}». Incluya el propio archivo.',
    ARCHIVE_ENTRY_NOT_ALLOWED: '{file} contiene «{found}», de un tipo no permitido ({type}). Se permite: {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} contiene «{found}», de un tipo no permitido ({type}). Se permite: {allowed}. SVG queda excluido porque puede contener scripts.',
    ACTIVE_CONTENT: '{file} tiene contenido activo, como código o macros. Guárdelo sin ese contenido.',
    'ACTIVE_CONTENT.attachments': '{file} contiene {found|un adjunto|# adjuntos}. Guárdelo sin adjuntos.',
    'ACTIVE_CONTENT.unknown': '{file} no se puede analizar en busca de contenido activo. Vuelva a guardarlo.',
    'ACTIVE_CONTENT.dde':
      '{file} contiene un campo o vínculo DDE, que puede iniciar un programa. Elimínelo o envíe un PDF.',
    'ACTIVE_CONTENT.remote-content':
      '{file} carga contenido desde otro lugar. Rompa el vínculo o incruste el contenido.',
    'ACTIVE_CONTENT.embedded-file': '{file} contiene un archivo incrustado. Elimínelo o sustitúyalo por una imagen.',
    'ACTIVE_CONTENT.formula':
      '{file} contiene un valor que una hoja de cálculo ejecutaría como fórmula. Ponga un apóstrofo delante de cada valor que empiece por =, +, - o @.',
    'ACTIVE_CONTENT.nested-archive':
      '{file} contiene otro archivo comprimido. Descomprímalo e incluya sus archivos directamente.',
    'ACTIVE_CONTENT.encrypted':
      '{file} está cifrado, así que no se puede comprobar si tiene contenido activo. Guárdelo sin contraseña.',
    'ACTIVE_CONTENT.unsupported':
      '{file} es de un tipo ({type}) en el que no se puede buscar contenido activo. Envíe un ZIP, un PDF o un archivo de Office actual.',
    FILE_ENCRYPTED: '{file} está cifrado. Guárdelo sin contraseña.',
    TRAILING_DATA: '{file} contiene otros datos después de su final. Vuelva a guardarlo sin ellos.',
    TOO_COMPLEX: '{file} es demasiado complejo para comprobarlo. Envíe un archivo más sencillo.',
    CHECK_FAILED: '{file} no ha superado una comprobación.',
    MALFORMED_MULTIPART: 'No se ha podido leer el formulario.',
    'MALFORMED_MULTIPART.type': 'Envíe el formulario como multipart/form-data.',
    UNSUPPORTED_CHARSET: 'No se conoce el juego de caracteres «{found}». Envíe el texto en UTF-8.',
    UNSUPPORTED_ENCODING:
      'No se han podido leer los datos con la codificación «{found}». Envíelos sin esa codificación.',
    'UNSUPPORTED_ENCODING.form':
      'Envíe el propio archivo como cuerpo de la solicitud, no dentro de un formulario multipart.',
    MISSING_FIELD_NAME: 'Una parte del formulario no tiene nombre.',
    INVALID_FIELD_NAME: 'Un campo no puede llamarse __proto__.',
    'INVALID_FIELD_NAME.clash': '«{field}» entra en conflicto con otro campo.',
    LIMIT_UNEXPECTED_FILE: 'No se espera ningún archivo en «{field}».',
    'LIMIT_UNEXPECTED_FILE.maxCount': '«{field}» admite como máximo {limit|un archivo|# archivos}.',
    LIMIT_PART_COUNT: 'El formulario tiene más de {limit|una parte|# partes}.',
    LIMIT_FILE_COUNT: 'El formulario tiene más de {limit|un archivo|# archivos}.',
    LIMIT_FIELD_COUNT: 'El formulario tiene más de {limit|un campo|# campos}.',
    LIMIT_FIELD_KEY: 'El nombre de un campo tiene más de {limit|un carácter|# caracteres}.',
    LIMIT_FIELD_VALUE: '«{field}» ocupa más de {limit:size}.',
    LIMIT_FIELD_NESTING: 'Un campo tiene más de {limit|un nivel|# niveles} de anidamiento.',
    LIMIT_FIELD_ARRAY_INDEX: 'El índice de «{field}» es demasiado grande.',
    LIMIT_TOTAL_SIZE: 'El envío ocupa más de {limit:size} en total.',
    'LIMIT_TOTAL_SIZE.field': 'Los archivos de «{field}» ocupan más de {limit:size} en total.',
    'LIMIT_TOTAL_SIZE.text': 'El texto del formulario ocupa más de {limit:size} en total.',
    REQUEST_ABORTED: 'La subida se ha interrumpido.',
    REQUEST_TIMEOUT: 'La subida se ha detenido. Vuelva a intentarlo.',
    DUPLICATE_FILE: '{file} ya se ha subido.',
    'TOO_MANY_UPLOADS.files':
      'Superaría su límite de {limit|un archivo|# archivos}. Vuelva a intentarlo dentro de {retryAfter:seconds}.',
    'TOO_MANY_UPLOADS.bytes':
      'Superaría su límite de {limit:size}. Vuelva a intentarlo dentro de {retryAfter:seconds}.',
    CHECK_ERROR: 'El servidor no ha podido comprobar el archivo.',
    TRANSFORM_FAILED: 'El servidor no ha podido procesar el archivo.',
    STORAGE_FAILED: 'El servidor no ha podido guardar el archivo.',
    STORAGE_FULL: 'El servidor no tiene espacio para el archivo.',
    SERVER_BUSY: 'El servidor no puede recibir archivos ahora. Vuelva a intentarlo en breve.',
  },
});
