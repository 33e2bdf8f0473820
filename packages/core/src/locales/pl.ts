import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** Polish. Model-translated. */
export const pl: Messages = /* @__PURE__ */ locale('pl', {
  namedFile: 'Plik „{name}”',
  unnamedFile: 'Plik',
  words: {
    images: 'obrazy',
    documents: 'dokumenty',
    archives: 'archiwa',
    audio: 'dźwięk',
    video: 'wideo',
    fonts: 'czcionki',
    programs: 'programy',
    text: 'tekst',
    mail: 'wiadomość e-mail',
    unknown: 'nieznany',
    family: 'dowolna odmiana',
    gray: 'skala szarości',
  },
  sentences: {
    FILE_REQUIRED: 'Wybierz plik.',
    'FILE_REQUIRED.field': 'Wybierz plik w polu „{field}”.',
    'FILE_REQUIRED.minCount': 'Wybierz co najmniej {limit|# plik|# pliki|# plików}.',
    NOT_A_FILE: 'Oczekiwano przesłanego pliku.',
    'NOT_A_FILE.field': 'Pole „{field}” musi zawierać przesłany plik.',
    INVALID_FIELD: 'Pole „{field}” jest nieprawidłowe.',
    'INVALID_FIELD.json': 'Pole „{field}” nie zawiera poprawnych danych JSON.',
    INVALID_BASE64: '{file} nie jest poprawnie zakodowany w base64.',
    LIMIT_FILE_SIZE: '{file} jest za duży. Największy dozwolony rozmiar: {limit:size}.',
    FILE_EMPTY: '{file} jest pusty.',
    FILE_TOO_SMALL: '{file} jest za mały. Najmniejszy dozwolony rozmiar: {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} ma niedozwolony typ ({type}). Dozwolone: {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} ma niedozwolony typ ({type}). Dozwolone: {allowed}. Wyjątkiem jest SVG, ponieważ może zawierać skrypty.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} ma typ, który nie jest tu dozwolony ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} zawiera tekst, ale nie w poprawnym formacie {expected}. Dozwolone: {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} ma niedozwolony typ ({type}). Dozwolone: {allowed}. Otwórz go w programie {expected} i zapisz ponownie w formacie tego programu.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} jest w rzeczywistości plikiem .{found}, a to inny format niż .{expected}. Dozwolone: {allowed}. Otwórz go i zapisz jako .{expected}; zmiana nazwy nie wystarczy.',
    EXTENSION_MISMATCH: '{file} ma typ {type}, więc jego nazwa powinna kończyć się na .{expected}.',
    FILE_TRUNCATED: '{file} jest niekompletny. Prześlij ponownie cały plik.',
    FILE_CORRUPT: '{file} jest uszkodzony. Zapisz go ponownie lub wyślij inną kopię.',
    'IMAGE_DIMENSIONS.maxWidth':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Szerokość może wynosić najwyżej {limit} {limit|piksel|piksele|pikseli}.',
    'IMAGE_DIMENSIONS.maxHeight':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Wysokość może wynosić najwyżej {limit} {limit|piksel|piksele|pikseli}.',
    'IMAGE_DIMENSIONS.minWidth':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Szerokość musi wynosić co najmniej {limit} {limit|piksel|piksele|pikseli}.',
    'IMAGE_DIMENSIONS.minHeight':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Wysokość musi wynosić co najmniej {limit} {limit|piksel|piksele|pikseli}.',
    'IMAGE_DIMENSIONS.maxPixels':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Może mieć najwyżej {limit|# piksel|# piksele|# pikseli}.',
    'IMAGE_DIMENSIONS.minPixels':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Musi mieć co najmniej {limit|# piksel|# piksele|# pikseli}.',
    'IMAGE_DIMENSIONS.aspectRatio':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Proporcje muszą wynosić {expected}.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Proporcje muszą wynosić {expected} lub być szersze.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Proporcje muszą wynosić {expected} lub być węższe.',
    'IMAGE_DIMENSIONS.maxFrames':
      '{file} ma {found|# klatkę|# klatki|# klatek}. Może mieć najwyżej {limit|# klatkę|# klatki|# klatek}.',
    'IMAGE_DIMENSIONS.unknown': '{file} to obraz ({type}), którego wymiarów nie można odczytać. Wyślij JPEG lub PNG.',
    IMAGE_COLOR_SPACE: '{file} ma niedozwoloną przestrzeń barw ({found}). Dozwolone: {allowed}.',
    IMAGE_UNSUPPORTED: '{file} to obraz ({type}), którego nie można tu przetworzyć. Wyślij JPEG lub PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} to obraz ({type}), z którego nie można usunąć metadanych. Wyślij JPEG lub PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} to film ({type}), z którego nie można usunąć metadanych. Wyślij MP4, MOV lub WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} to dokument ({type}), z którego nie można usunąć metadanych. Wyślij niepodpisany i niezaszyfrowany PDF, DOCX lub ODT.',
    'MEDIA_DURATION.maxDuration': '{file} jest za długi ({found:seconds}). Najdłuższy dozwolony czas: {limit:seconds}.',
    'MEDIA_DURATION.minDuration':
      '{file} jest za krótki ({found:seconds}). Najkrótszy dozwolony czas: {limit:seconds}.',
    'MEDIA_DURATION.unknown': '{file} to nagranie, którego długości nie można odczytać. Wyślij MP4, WebM lub MP3.',
    'MEDIA_DIMENSIONS.unknown': '{file} to film, którego wymiarów nie można odczytać. Wyślij MP4 lub WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Dłuższy bok może mieć najwyżej {limit} {limit|piksel|piksele|pikseli}.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} ma wymiary {width} × {height} {height|piksel|piksele|pikseli}. Krótszy bok może mieć najwyżej {limit} {limit|piksel|piksele|pikseli}.',
    'MEDIA_DIMENSIONS.maxFrameRate': '{file} ma {found:number} kl./s. Maksimum to {limit:number} kl./s.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} to film, którego liczby klatek na sekundę nie można odczytać. Wyślij MP4 lub WebM.',
    'MEDIA_CODEC.video': '{file} używa kodeka wideo {found}. Dozwolone: {allowed}.',
    'MEDIA_CODEC.audio': '{file} używa kodeka dźwięku {found}. Dozwolone: {allowed}.',
    'MEDIA_CODEC.unknown': '{file} używa nieznanego kodeka. Dozwolone: {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} nie ma dźwięku. Wyślij nagranie z dźwiękiem.',
    'MEDIA_CODEC.noVideo': '{file} nie ma obrazu. Wyślij film.',
    'MEDIA_CODEC.hasAudio': '{file} ma ścieżkę dźwiękową. Wyślij go bez dźwięku.',
    'MEDIA_CODEC.hasVideo': '{file} ma ścieżkę wideo. Wyślij sam dźwięk.',
    'PDF_PAGES.maxPages':
      '{file} ma {found|# stronę|# strony|# stron}. Może mieć najwyżej {limit|# stronę|# strony|# stron}.',
    'PDF_PAGES.minPages':
      '{file} ma {found|# stronę|# strony|# stron}. Musi mieć co najmniej {limit|# stronę|# strony|# stron}.',
    'PDF_PAGES.unknown': '{file} to PDF, którego stron nie można policzyć. Zapisz go ponownie.',
    'PDF_PAGES.maxPageWidth': '{file} ma stronę o szerokości {found:number} pt. Maksimum to {limit:number} pt.',
    'PDF_PAGES.maxPageHeight': '{file} ma stronę o wysokości {found:number} pt. Maksimum to {limit:number} pt.',
    'PDF_PAGES.unknownSize': '{file} to PDF, którego rozmiaru stron nie można odczytać. Zapisz go ponownie.',
    'TABLE_COLUMNS.missing': '{file} nie ma tych kolumn: {columns:all}. Nagłówek zawiera: {found}.',
    'TABLE_COLUMNS.other': '{file} ma nieoczekiwane kolumny: {columns:all}. Usuń je.',
    'TABLE_SIZE.minRows':
      '{file} ma pod nagłówkiem {found|# wiersz|# wiersze|# wierszy}. Musi mieć co najmniej {limit|# wiersz|# wiersze|# wierszy}.',
    'TABLE_SIZE.maxRows': '{file} ma więcej niż {limit|# wiersz|# wiersze|# wierszy}. Podziel go na mniejsze pliki.',
    'TABLE_SIZE.maxColumns': '{file} ma więcej niż {limit|# kolumnę|# kolumny|# kolumn}.',
    'TABLE_SIZE.maxSheets': '{file} ma więcej niż {limit|# arkusz|# arkusze|# arkuszy}, wliczając ukryte.',
    'TABLE_MALFORMED.quote': '{file} ma w wierszu {line:number} cudzysłów, który nie został zamknięty.',
    'TABLE_MALFORMED.row':
      '{file} ma {found|# wartość|# wartości|# wartości} w wierszu {line:number}, a nagłówek ma {limit|# kolumnę|# kolumny|# kolumn}.',
    'TABLE_MALFORMED.encrypted':
      '{file} jest zaszyfrowany, więc nie można odczytać tabeli. Zapisz go bez hasła jako XLSX lub CSV.',
    'TABLE_MALFORMED.unsupported':
      '{file} jest typu ({type}), którego tabeli nie można odczytać. Zapisz go jako XLSX lub CSV.',
    'TABLE_MALFORMED.damaged': '{file} to tabela, której nie można odczytać. Zapisz ją ponownie jako XLSX lub CSV.',
    TEXT_CHARSET: '{file} ma kodowanie {found}. Dozwolone: {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} nie jest poprawnie zakodowany w {expected}: pierwszy błędny bajt jest w wierszu {line:number} ({offset|# bajt|# bajty|# bajtów} od początku pliku). Zapisz go jako {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} zawiera więcej niż {limit|# element|# elementy|# elementów}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} jest po rozpakowaniu za duży. Największy dozwolony rozmiar: {limit:size}.',
    'ARCHIVE_LIMIT.maxRatio': '{file} jest po rozpakowaniu ponad {limit|# raz|# razy|# razy|# raza} większy.',
    'ARCHIVE_LIMIT.overlap': '{file} zawiera elementy, które na siebie zachodzą. Spakuj go ponownie.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} zawiera ścieżkę „{found}”, która prowadzi poza jego folder.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} zawiera dowiązanie „{found}”. Spakuj sam plik.',
    ARCHIVE_ENTRY_NOT_ALLOWED: '{file} zawiera element „{found}” niedozwolonego typu ({type}). Dozwolone: {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} zawiera element „{found}” niedozwolonego typu ({type}). Dozwolone: {allowed}. Wyjątkiem jest SVG, ponieważ może zawierać skrypty.',
    ACTIVE_CONTENT: '{file} ma aktywną zawartość, na przykład skrypty lub makra. Zapisz go bez niej.',
    'ACTIVE_CONTENT.attachments':
      '{file} zawiera {found|# załącznik|# załączniki|# załączników}. Zapisz go bez załączników.',
    'ACTIVE_CONTENT.unknown': '{file} nie daje się sprawdzić pod kątem aktywnej zawartości. Zapisz go ponownie.',
    'ACTIVE_CONTENT.dde': '{file} zawiera pole lub łącze DDE, które może uruchomić program. Usuń je lub wyślij PDF.',
    'ACTIVE_CONTENT.remote-content': '{file} wczytuje treść z innego miejsca. Przerwij łącze lub osadź treść.',
    'ACTIVE_CONTENT.embedded-file': '{file} zawiera osadzony plik. Usuń go lub zastąp obrazem.',
    'ACTIVE_CONTENT.formula':
      '{file} zawiera wartość, którą arkusz kalkulacyjny wykonałby jako formułę. Wstaw apostrof przed każdą wartością zaczynającą się od =, +, - lub @.',
    'ACTIVE_CONTENT.nested-archive': '{file} zawiera inne archiwum. Rozpakuj je i dodaj jego pliki bezpośrednio.',
    'ACTIVE_CONTENT.encrypted':
      '{file} jest zaszyfrowany, więc nie można sprawdzić, czy ma aktywną zawartość. Zapisz go bez hasła.',
    'ACTIVE_CONTENT.unsupported':
      '{file} jest typu ({type}), w którym nie można szukać aktywnej zawartości. Wyślij ZIP, PDF lub aktualny plik pakietu Office.',
    FILE_ENCRYPTED: '{file} jest zaszyfrowany. Zapisz go bez hasła.',
    TRAILING_DATA: '{file} zawiera dodatkowe dane za swoim końcem. Zapisz go ponownie bez nich.',
    TOO_COMPLEX: '{file} jest zbyt złożony, aby go sprawdzić. Wyślij prostszy plik.',
    CHECK_FAILED: '{file} nie przeszedł kontroli.',
    MALFORMED_MULTIPART: 'Nie udało się odczytać formularza.',
    'MALFORMED_MULTIPART.type': 'Wyślij formularz jako multipart/form-data.',
    UNSUPPORTED_CHARSET: 'Zestaw znaków „{found}” jest nieznany. Wyślij tekst w UTF-8.',
    UNSUPPORTED_ENCODING: 'Nie udało się odczytać danych w kodowaniu „{found}”. Wyślij je bez tego kodowania.',
    'UNSUPPORTED_ENCODING.form': 'Wyślij sam plik jako treść żądania, a nie w formularzu multipart.',
    MISSING_FIELD_NAME: 'Jedna z części formularza nie ma nazwy.',
    INVALID_FIELD_NAME: 'Pole nie może nazywać się __proto__.',
    'INVALID_FIELD_NAME.clash': 'Pole „{field}” koliduje z innym polem.',
    LIMIT_UNEXPECTED_FILE: 'Pole „{field}” nie przyjmuje plików.',
    'LIMIT_UNEXPECTED_FILE.maxCount': 'Pole „{field}” przyjmuje najwyżej {limit|# plik|# pliki|# plików}.',
    LIMIT_PART_COUNT: 'Formularz ma więcej niż {limit|# część|# części|# części}.',
    LIMIT_FILE_COUNT: 'Formularz ma więcej niż {limit|# plik|# pliki|# plików}.',
    LIMIT_FIELD_COUNT: 'Formularz ma więcej niż {limit|# pole|# pola|# pól}.',
    LIMIT_FIELD_KEY: 'Nazwa pola ma więcej niż {limit|# znak|# znaki|# znaków}.',
    LIMIT_FIELD_VALUE: 'Pole „{field}” jest za długie. Największy dozwolony rozmiar: {limit:size}.',
    LIMIT_FIELD_NESTING: 'Pole ma więcej niż {limit|# poziom|# poziomy|# poziomów} zagnieżdżenia.',
    LIMIT_FIELD_ARRAY_INDEX: 'Indeks w polu „{field}” jest za duży.',
    LIMIT_TOTAL_SIZE: 'Przesyłane dane są za duże. Największy łączny rozmiar: {limit:size}.',
    'LIMIT_TOTAL_SIZE.field': 'Pliki w polu „{field}” są za duże. Największy łączny rozmiar: {limit:size}.',
    'LIMIT_TOTAL_SIZE.text': 'Tekst formularza jest za długi. Największy łączny rozmiar: {limit:size}.',
    REQUEST_ABORTED: 'Przesyłanie zostało przerwane.',
    REQUEST_TIMEOUT: 'Przesyłanie się zatrzymało. Spróbuj ponownie.',
    DUPLICATE_FILE: '{file} został już przesłany.',
    'TOO_MANY_UPLOADS.files':
      'To przekroczyłoby Twój limit ({limit|# plik|# pliki|# plików}). Czas do następnej próby: {retryAfter:seconds}.',
    'TOO_MANY_UPLOADS.bytes':
      'To przekroczyłoby Twój limit ({limit:size}). Czas do następnej próby: {retryAfter:seconds}.',
    CHECK_ERROR: 'Serwer nie mógł sprawdzić pliku.',
    TRANSFORM_FAILED: 'Serwer nie mógł przetworzyć pliku.',
    STORAGE_FAILED: 'Serwer nie mógł zapisać pliku.',
    STORAGE_FULL: 'Na serwerze brakuje miejsca na plik.',
    SERVER_BUSY: 'Serwer nie może teraz przyjmować plików. Spróbuj ponownie za chwilę.',
  },
});
