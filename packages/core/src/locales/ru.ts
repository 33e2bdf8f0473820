import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** Russian. Model-translated. */
export const ru: Messages = /* @__PURE__ */ locale('ru', {
  namedFile: 'Файл «{name}»',
  unnamedFile: 'Файл',
  words: {
    images: 'изображения',
    documents: 'документы',
    archives: 'архивы',
    audio: 'аудио',
    video: 'видео',
    fonts: 'шрифты',
    programs: 'программы',
    text: 'текст',
    mail: 'электронное письмо',
    unknown: 'неизвестный',
    family: 'любая разновидность',
    gray: 'оттенки серого',
  },
  sentences: {
    FILE_REQUIRED: 'Выберите файл.',
    'FILE_REQUIRED.field': 'Выберите файл в поле «{field}».',
    'FILE_REQUIRED.minCount': 'Выберите как минимум {limit|# файл|# файла|# файлов}.',
    NOT_A_FILE: 'Ожидался загруженный файл.',
    'NOT_A_FILE.field': 'Поле «{field}» должно содержать загруженный файл.',
    INVALID_FIELD: 'Поле «{field}» заполнено неверно.',
    'INVALID_FIELD.json': 'Поле «{field}» содержит некорректный JSON.',
    INVALID_BASE64: '{file} неверно закодирован в base64.',
    LIMIT_FILE_SIZE: '{file} больше, чем {limit:size}.',
    FILE_EMPTY: '{file} пуст.',
    FILE_TOO_SMALL: '{file} меньше, чем {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} имеет недопустимый тип ({type}). Разрешено: {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} имеет недопустимый тип ({type}). Разрешено: {allowed}. Исключение — SVG, так как он может содержать сценарии.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} имеет тип, который здесь запрещён ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} содержит текст, но не корректный {expected}. Разрешено: {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} имеет недопустимый тип ({type}). Разрешено: {allowed}. Откройте его в {expected} и сохраните заново в формате {expected}.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} на самом деле имеет формат .{found}, а это не то же, что .{expected}. Разрешено: {allowed}. Откройте его и сохраните как .{expected}; переименовать недостаточно.',
    EXTENSION_MISMATCH: '{file} имеет тип {type}, поэтому его имя должно оканчиваться на .{expected}.',
    FILE_TRUNCATED: '{file} загружен не полностью. Загрузите его целиком ещё раз.',
    FILE_CORRUPT: '{file} повреждён. Сохраните его заново или отправьте другую копию.',
    'IMAGE_DIMENSIONS.maxWidth':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Максимальная ширина: {limit} {limit|пиксель|пикселя|пикселей}.',
    'IMAGE_DIMENSIONS.maxHeight':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Максимальная высота: {limit} {limit|пиксель|пикселя|пикселей}.',
    'IMAGE_DIMENSIONS.minWidth':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Минимальная ширина: {limit} {limit|пиксель|пикселя|пикселей}.',
    'IMAGE_DIMENSIONS.minHeight':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Минимальная высота: {limit} {limit|пиксель|пикселя|пикселей}.',
    'IMAGE_DIMENSIONS.maxPixels':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Максимум: {limit|# пиксель|# пикселя|# пикселей}.',
    'IMAGE_DIMENSIONS.minPixels':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Минимум: {limit|# пиксель|# пикселя|# пикселей}.',
    'IMAGE_DIMENSIONS.aspectRatio':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Соотношение сторон должно быть {expected}.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Соотношение сторон должно быть {expected} или шире.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Соотношение сторон должно быть {expected} или уже.',
    'IMAGE_DIMENSIONS.maxFrames':
      '{file} содержит {found|# кадр|# кадра|# кадров}. Максимум: {limit|# кадр|# кадра|# кадров}.',
    'IMAGE_DIMENSIONS.unknown':
      '{file} — изображение ({type}), размеры которого не удаётся прочитать. Отправьте JPEG или PNG.',
    IMAGE_COLOR_SPACE: '{file} использует недопустимое цветовое пространство ({found}). Разрешено: {allowed}.',
    IMAGE_UNSUPPORTED: '{file} — изображение ({type}), которое здесь нельзя обработать. Отправьте JPEG или PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} — изображение ({type}), из которого нельзя удалить метаданные. Отправьте JPEG или PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} — видео ({type}), из которого нельзя удалить метаданные. Отправьте MP4, MOV или WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} — документ ({type}), из которого нельзя удалить метаданные. Отправьте PDF, DOCX или ODT без подписи и шифрования.',
    'MEDIA_DURATION.maxDuration': '{file} слишком длинный ({found:seconds}). Максимум: {limit:seconds}.',
    'MEDIA_DURATION.minDuration': '{file} слишком короткий ({found:seconds}). Минимум: {limit:seconds}.',
    'MEDIA_DURATION.unknown':
      '{file} — запись, длительность которой не удаётся прочитать. Отправьте MP4, WebM или MP3.',
    'MEDIA_DIMENSIONS.unknown': '{file} — видео, размеры которого не удаётся прочитать. Отправьте MP4 или WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Максимум для длинной стороны: {limit} {limit|пиксель|пикселя|пикселей}.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} имеет размер {width} × {height} {height|пиксель|пикселя|пикселей}. Максимум для короткой стороны: {limit} {limit|пиксель|пикселя|пикселей}.',
    'MEDIA_DIMENSIONS.maxFrameRate': '{file} имеет частоту {found:number} кадр/с. Максимум: {limit:number} кадр/с.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} — видео, частоту кадров которого не удаётся прочитать. Отправьте MP4 или WebM.',
    'MEDIA_CODEC.video': '{file} использует видеокодек {found}. Разрешено: {allowed}.',
    'MEDIA_CODEC.audio': '{file} использует аудиокодек {found}. Разрешено: {allowed}.',
    'MEDIA_CODEC.unknown': '{file} использует неизвестный кодек. Разрешено: {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} не содержит звука. Отправьте запись со звуком.',
    'MEDIA_CODEC.noVideo': '{file} не содержит изображения. Отправьте видео.',
    'MEDIA_CODEC.hasAudio': '{file} содержит звуковую дорожку. Отправьте его без звука.',
    'MEDIA_CODEC.hasVideo': '{file} содержит видеодорожку. Отправьте только звук.',
    'PDF_PAGES.maxPages':
      '{file} содержит {found|# страницу|# страницы|# страниц}. Максимум: {limit|# страница|# страницы|# страниц}.',
    'PDF_PAGES.minPages':
      '{file} содержит {found|# страницу|# страницы|# страниц}. Минимум: {limit|# страница|# страницы|# страниц}.',
    'PDF_PAGES.unknown': '{file} — PDF, страницы которого не удаётся сосчитать. Сохраните его заново.',
    'PDF_PAGES.maxPageWidth': '{file} содержит страницу шириной {found:number} пт. Максимум: {limit:number} пт.',
    'PDF_PAGES.maxPageHeight': '{file} содержит страницу высотой {found:number} пт. Максимум: {limit:number} пт.',
    'PDF_PAGES.unknownSize': '{file} — PDF, размер страниц которого не удаётся прочитать. Сохраните его заново.',
    'TABLE_COLUMNS.missing': '{file} не содержит этих столбцов: {columns:all}. В заголовке есть: {found}.',
    'TABLE_COLUMNS.other': '{file} содержит лишние столбцы: {columns:all}. Удалите их.',
    'TABLE_SIZE.minRows':
      '{file} содержит под заголовком {found|# строку|# строки|# строк}. Минимум: {limit|# строка|# строки|# строк}.',
    'TABLE_SIZE.maxRows':
      '{file} содержит больше, чем {limit|# строку|# строки|# строк}. Разделите его на файлы поменьше.',
    'TABLE_SIZE.maxColumns': '{file} содержит больше, чем {limit|# столбец|# столбца|# столбцов}.',
    'TABLE_SIZE.maxSheets': '{file} содержит больше, чем {limit|# лист|# листа|# листов}, включая скрытые.',
    'TABLE_MALFORMED.quote': '{file} содержит в строке {line:number} незакрытую кавычку.',
    'TABLE_MALFORMED.row':
      '{file} содержит {found|# значение|# значения|# значений} в строке {line:number}, а в заголовке {limit|# столбец|# столбца|# столбцов}.',
    'TABLE_MALFORMED.encrypted':
      '{file} зашифрован, поэтому таблицу не удаётся прочитать. Сохраните его как XLSX или CSV без пароля.',
    'TABLE_MALFORMED.unsupported':
      '{file} имеет тип ({type}), таблицу которого не удаётся прочитать. Сохраните его как XLSX или CSV.',
    'TABLE_MALFORMED.damaged': '{file} — таблица, которую не удаётся прочитать. Сохраните её заново как XLSX или CSV.',
    TEXT_CHARSET: '{file} имеет кодировку {found}. Разрешено: {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} не соответствует кодировке {expected}: первый неверный байт находится в строке {line:number} ({offset|# байт|# байта|# байт} от начала файла). Сохраните его в {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} содержит больше, чем {limit|# элемент|# элемента|# элементов}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} после распаковки больше, чем {limit:size}.',
    'ARCHIVE_LIMIT.maxRatio': '{file} при распаковке увеличивается более чем в {limit|# раз|# раза|# раз}.',
    'ARCHIVE_LIMIT.overlap': '{file} содержит перекрывающиеся элементы. Упакуйте его заново.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} содержит путь «{found}», который ведёт за пределы его папки.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} содержит ссылку «{found}». Упакуйте сам файл.',
    ARCHIVE_ENTRY_NOT_ALLOWED: '{file} содержит элемент «{found}» недопустимого типа ({type}). Разрешено: {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} содержит элемент «{found}» недопустимого типа ({type}). Разрешено: {allowed}. Исключение — SVG, так как он может содержать сценарии.',
    ACTIVE_CONTENT: '{file} имеет активное содержимое, например сценарии или макросы. Сохраните файл без него.',
    'ACTIVE_CONTENT.attachments':
      '{file} содержит {found|# вложение|# вложения|# вложений}. Сохраните его без вложений.',
    'ACTIVE_CONTENT.unknown': '{file} не удаётся проверить на активное содержимое. Сохраните его заново.',
    'ACTIVE_CONTENT.dde':
      '{file} содержит поле или связь DDE, которые могут запустить программу. Удалите их или отправьте PDF.',
    'ACTIVE_CONTENT.remote-content':
      '{file} загружает содержимое из другого места. Разорвите связь или внедрите содержимое.',
    'ACTIVE_CONTENT.embedded-file': '{file} содержит внедрённый файл. Удалите его или замените изображением.',
    'ACTIVE_CONTENT.formula':
      '{file} содержит значение, которое табличный редактор выполнит как формулу. Поставьте апостроф перед каждым значением, которое начинается с =, +, - или @.',
    'ACTIVE_CONTENT.nested-archive': '{file} содержит другой архив. Распакуйте его и добавьте файлы напрямую.',
    'ACTIVE_CONTENT.encrypted':
      '{file} зашифрован, поэтому его нельзя проверить на активное содержимое. Сохраните его без пароля.',
    'ACTIVE_CONTENT.unsupported':
      '{file} имеет тип ({type}), который нельзя проверить на активное содержимое. Отправьте ZIP, PDF или современный файл Office.',
    FILE_ENCRYPTED: '{file} зашифрован. Сохраните его без пароля.',
    TRAILING_DATA: '{file} содержит посторонние данные после своего конца. Сохраните его заново без них.',
    TOO_COMPLEX: '{file} слишком сложен для проверки. Отправьте более простой файл.',
    CHECK_FAILED: '{file} не прошёл проверку.',
    MALFORMED_MULTIPART: 'Не удалось прочитать форму.',
    'MALFORMED_MULTIPART.type': 'Отправьте форму как multipart/form-data.',
    UNSUPPORTED_CHARSET: 'Кодировка «{found}» неизвестна. Отправьте текст в UTF-8.',
    UNSUPPORTED_ENCODING: 'Не удалось прочитать данные в формате «{found}». Отправьте их без такого кодирования.',
    'UNSUPPORTED_ENCODING.form': 'Отправьте сам файл в теле запроса, а не внутри формы multipart.',
    MISSING_FIELD_NAME: 'У одной из частей формы нет имени.',
    INVALID_FIELD_NAME: 'Поле не может называться __proto__.',
    'INVALID_FIELD_NAME.clash': 'Поле «{field}» конфликтует с другим полем.',
    LIMIT_UNEXPECTED_FILE: 'Поле «{field}» не принимает файлы.',
    'LIMIT_UNEXPECTED_FILE.maxCount': 'Поле «{field}» принимает максимум {limit|# файл|# файла|# файлов}.',
    LIMIT_PART_COUNT: 'В форме больше, чем {limit|# часть|# части|# частей}.',
    LIMIT_FILE_COUNT: 'В форме больше, чем {limit|# файл|# файла|# файлов}.',
    LIMIT_FIELD_COUNT: 'В форме больше, чем {limit|# поле|# поля|# полей}.',
    LIMIT_FIELD_KEY: 'Имя поля длиннее, чем {limit|# символ|# символа|# символов}.',
    LIMIT_FIELD_VALUE: 'Поле «{field}» длиннее, чем {limit:size}.',
    LIMIT_FIELD_NESTING: 'Вложенность поля больше, чем {limit|# уровень|# уровня|# уровней}.',
    LIMIT_FIELD_ARRAY_INDEX: 'Индекс в поле «{field}» слишком велик.',
    LIMIT_TOTAL_SIZE: 'Общий объём загрузки больше, чем {limit:size}.',
    'LIMIT_TOTAL_SIZE.field': 'Общий объём файлов в поле «{field}» больше, чем {limit:size}.',
    'LIMIT_TOTAL_SIZE.text': 'Общий объём текста формы больше, чем {limit:size}.',
    REQUEST_ABORTED: 'Загрузка была прервана.',
    REQUEST_TIMEOUT: 'Загрузка остановилась. Повторите попытку.',
    DUPLICATE_FILE: '{file} уже загружен.',
    'TOO_MANY_UPLOADS.files':
      'Это превысит ваш лимит ({limit|# файл|# файла|# файлов}). Время до следующей попытки: {retryAfter:seconds}.',
    'TOO_MANY_UPLOADS.bytes':
      'Это превысит ваш лимит ({limit:size}). Время до следующей попытки: {retryAfter:seconds}.',
    CHECK_ERROR: 'Серверу не удалось проверить файл.',
    TRANSFORM_FAILED: 'Серверу не удалось обработать файл.',
    STORAGE_FAILED: 'Серверу не удалось сохранить файл.',
    STORAGE_FULL: 'На сервере нет места для файла.',
    SERVER_BUSY: 'Сервер сейчас не может принимать файлы. Повторите попытку чуть позже.',
  },
});
