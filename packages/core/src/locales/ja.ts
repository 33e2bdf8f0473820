import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** Japanese. Model-translated. */
export const ja: Messages = /* @__PURE__ */ locale('ja', {
  namedFile: 'ファイル「{name}」',
  unnamedFile: 'ファイル',
  words: {
    images: '画像',
    documents: '文書',
    archives: 'アーカイブ',
    audio: '音声',
    video: '動画',
    fonts: 'フォント',
    programs: 'プログラム',
    text: 'テキスト',
    mail: 'メール',
    unknown: '不明',
    family: 'すべての種類',
    gray: 'グレースケール',
  },
  sentences: {
    FILE_REQUIRED: 'ファイルを選択してください。',
    'FILE_REQUIRED.field': '「{field}」のファイルを選択してください。',
    'FILE_REQUIRED.minCount': 'ファイルを{limit:number}個以上選択してください。',
    NOT_A_FILE: 'アップロードされたファイルが必要です。',
    'NOT_A_FILE.field': '「{field}」にはファイルをアップロードしてください。',
    INVALID_FIELD: '「{field}」の内容が正しくありません。',
    'INVALID_FIELD.json': '「{field}」は正しいJSONではありません。',
    INVALID_BASE64: '{file}は正しいbase64ではありません。',
    LIMIT_FILE_SIZE: '{file}は{limit:size}を超えています。',
    FILE_EMPTY: '{file}は空です。',
    FILE_TOO_SMALL: '{file}は{limit:size}未満です。',
    TYPE_NOT_ALLOWED: '{file}の種類（{type}）は使用できません。使用できる種類：{allowed}。',
    'TYPE_NOT_ALLOWED.svg':
      '{file}の種類（{type}）は使用できません。使用できる種類：{allowed}。ただし、SVGはスクリプトを含むことがあるため除きます。',
    'TYPE_NOT_ALLOWED.forbidden': '{file}の種類（{type}）はここでは使用できません。',
    'TYPE_NOT_ALLOWED.syntax': '{file}はテキストですが、正しい{expected}ではありません。使用できる種類：{allowed}。',
    'TYPE_NOT_ALLOWED.export':
      '{file}の種類（{type}）は使用できません。使用できる種類：{allowed}。{expected}で開き、{expected}の形式で保存し直してください。',
    'TYPE_NOT_ALLOWED.similar':
      '{file}は実際には .{found} 形式で、.{expected} とは異なります。使用できる種類：{allowed}。名前を変えるのではなく、開いて .{expected} 形式で保存してください。',
    EXTENSION_MISMATCH: '{file}の種類は{type}です。名前の末尾を .{expected} にしてください。',
    FILE_TRUNCATED: '{file}は不完全です。ファイル全体をもう一度アップロードしてください。',
    FILE_CORRUPT: '{file}は破損しています。保存し直すか、別のコピーを送信してください。',
    'IMAGE_DIMENSIONS.maxWidth': '{file}は{width} × {height}ピクセルです。幅は{limit}ピクセル以下にしてください。',
    'IMAGE_DIMENSIONS.maxHeight': '{file}は{width} × {height}ピクセルです。高さは{limit}ピクセル以下にしてください。',
    'IMAGE_DIMENSIONS.minWidth': '{file}は{width} × {height}ピクセルです。幅は{limit}ピクセル以上にしてください。',
    'IMAGE_DIMENSIONS.minHeight': '{file}は{width} × {height}ピクセルです。高さは{limit}ピクセル以上にしてください。',
    'IMAGE_DIMENSIONS.maxPixels': '{file}は{width} × {height}ピクセルです。画素数は{limit:number}以下にしてください。',
    'IMAGE_DIMENSIONS.minPixels': '{file}は{width} × {height}ピクセルです。画素数は{limit:number}以上にしてください。',
    'IMAGE_DIMENSIONS.aspectRatio': '{file}は{width} × {height}ピクセルです。縦横比は{expected}にしてください。',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file}は{width} × {height}ピクセルです。縦横比は{expected}か、それより横長にしてください。',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file}は{width} × {height}ピクセルです。縦横比は{expected}か、それより縦長にしてください。',
    'IMAGE_DIMENSIONS.maxFrames': '{file}には{found:number}フレームあります。上限は{limit:number}フレームです。',
    'IMAGE_DIMENSIONS.unknown': '{file}はサイズを読み取れない画像（{type}）です。JPEGまたはPNGを送信してください。',
    IMAGE_COLOR_SPACE: '{file}の色空間（{found}）は使用できません。使用できる色空間：{allowed}。',
    IMAGE_UNSUPPORTED: '{file}はここでは処理できない画像（{type}）です。JPEGまたはPNGを送信してください。',
    'IMAGE_UNSUPPORTED.metadata':
      '{file}はメタデータを削除できない画像（{type}）です。JPEGまたはPNGを送信してください。',
    'IMAGE_UNSUPPORTED.video':
      '{file}はメタデータを削除できない動画（{type}）です。MP4、MOV、WebM のいずれかを送信してください。',
    'IMAGE_UNSUPPORTED.document':
      '{file}はメタデータを削除できない文書（{type}）です。署名も暗号化もされていない PDF、DOCX、ODT のいずれかを送信してください。',
    'MEDIA_DURATION.maxDuration': '{file}の長さは{found:seconds}です。{limit:seconds}以下にしてください。',
    'MEDIA_DURATION.minDuration': '{file}の長さは{found:seconds}です。{limit:seconds}以上にしてください。',
    'MEDIA_DURATION.unknown': '{file}の長さを読み取れません。MP4、WebMまたはMP3を送信してください。',
    'MEDIA_DIMENSIONS.unknown': '{file}はサイズを読み取れない動画です。MP4またはWebMを送信してください。',
    'MEDIA_DIMENSIONS.maxLongSide': '{file}は{width} × {height}ピクセルです。長辺は{limit}ピクセル以下にしてください。',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file}は{width} × {height}ピクセルです。短辺は{limit}ピクセル以下にしてください。',
    'MEDIA_DIMENSIONS.maxFrameRate':
      '{file}のフレームレートは{found:number} fpsです。{limit:number} fps以下にしてください。',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file}はフレームレートを読み取れない動画です。MP4 または WebM を送信してください。',
    'MEDIA_CODEC.video': '{file}の映像コーデックは{found}です。使用できるコーデック：{allowed}。',
    'MEDIA_CODEC.audio': '{file}の音声コーデックは{found}です。使用できるコーデック：{allowed}。',
    'MEDIA_CODEC.unknown': '{file}のコーデックは不明です。使用できるコーデック：{allowed}。',
    'MEDIA_CODEC.noAudio': '{file}には音声がありません。音声付きのファイルを送信してください。',
    'MEDIA_CODEC.noVideo': '{file}には映像がありません。動画を送信してください。',
    'MEDIA_CODEC.hasAudio': '{file}には音声トラックがあります。音声なしで送信してください。',
    'MEDIA_CODEC.hasVideo': '{file}には映像トラックがあります。音声だけを送信してください。',
    'PDF_PAGES.maxPages': '{file}は{found:number}ページあります。{limit:number}ページ以下にしてください。',
    'PDF_PAGES.minPages': '{file}は{found:number}ページです。{limit:number}ページ以上にしてください。',
    'PDF_PAGES.unknown': '{file}はページ数を数えられないPDFです。保存し直してください。',
    'PDF_PAGES.maxPageWidth': '{file}には幅{found:number} ptのページがあります。{limit:number} pt以下にしてください。',
    'PDF_PAGES.maxPageHeight':
      '{file}には高さ{found:number} ptのページがあります。{limit:number} pt以下にしてください。',
    'PDF_PAGES.unknownSize': '{file}はページサイズを読み取れない PDF です。保存し直してください。',
    'TABLE_COLUMNS.missing': '{file}には次の列がありません：{columns:all}。見出しにある列：{found}。',
    'TABLE_COLUMNS.other': '{file}には想定外の列があります：{columns:all}。削除してください。',
    'TABLE_SIZE.minRows': '{file}の見出しの下には{found:number}行あります。{limit:number}行以上必要です。',
    'TABLE_SIZE.maxRows': '{file}は{limit:number}行を超えています。小さいファイルに分割してください。',
    'TABLE_SIZE.maxColumns': '{file}は{limit:number}列を超えています。',
    'TABLE_SIZE.maxSheets': '{file}のシートは、非表示のものを含めて{limit:number}枚を超えています。',
    'TABLE_MALFORMED.quote': '{file}の{line:number}行目に、閉じられていない引用符があります。',
    'TABLE_MALFORMED.row':
      '{file}の{line:number}行目には値が{found:number}個ありますが、見出しは{limit:number}列です。',
    'TABLE_MALFORMED.encrypted':
      '{file}は暗号化されているため、表を読み取れません。パスワードなしの XLSX または CSV で保存してください。',
    'TABLE_MALFORMED.unsupported': '{file}の種類（{type}）では表を読み取れません。XLSX または CSV で保存してください。',
    'TABLE_MALFORMED.damaged': '{file}の表を読み取れません。XLSX または CSV で保存し直してください。',
    TEXT_CHARSET: '{file}の文字コードは{found}です。使用できる文字コード：{allowed}。',
    'TEXT_CHARSET.invalid':
      '{file}は正しい{expected}ではありません。最初の不正なバイトは{line:number}行目（ファイルの先頭から{offset:number}バイト後）にあります。{expected}で保存してください。',
    'ARCHIVE_LIMIT.maxEntries': '{file}の項目数が{limit:number}を超えています。',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file}は展開すると{limit:size}を超えます。',
    'ARCHIVE_LIMIT.maxRatio': '{file}は展開すると元のサイズの{limit:number}倍を超えます。',
    'ARCHIVE_LIMIT.overlap': '{file}には重なり合う項目があります。圧縮し直してください。',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file}には、フォルダーの外を指すパス「{found}」が含まれています。',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file}にはリンク「{found}」が含まれています。ファイルそのものを入れてください。',
    ARCHIVE_ENTRY_NOT_ALLOWED:
      '{file}に含まれる「{found}」の種類（{type}）は使用できません。使用できる種類：{allowed}。',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file}に含まれる「{found}」の種類（{type}）は使用できません。使用できる種類：{allowed}。ただし、SVGはスクリプトを含むことがあるため除きます。',
    ACTIVE_CONTENT:
      '{file}にはスクリプトやマクロなどのアクティブコンテンツが含まれています。それらを除いて保存してください。',
    'ACTIVE_CONTENT.attachments':
      '{file}には添付ファイルが{found:number}個あります。添付ファイルを除いて保存してください。',
    'ACTIVE_CONTENT.unknown': '{file}のアクティブコンテンツを検査できません。保存し直してください。',
    'ACTIVE_CONTENT.dde':
      '{file}には、プログラムを起動できる DDE のフィールドまたはリンクがあります。削除するか、PDF を送信してください。',
    'ACTIVE_CONTENT.remote-content':
      '{file}は外部からコンテンツを読み込みます。リンクを解除するか、コンテンツを埋め込んでください。',
    'ACTIVE_CONTENT.embedded-file': '{file}には埋め込みファイルがあります。削除するか、画像に置き換えてください。',
    'ACTIVE_CONTENT.formula':
      '{file}には、表計算ソフトが数式として実行する値があります。=、+、-、@ で始まる値の前にアポストロフィを付けてください。',
    'ACTIVE_CONTENT.nested-archive':
      '{file}には別のアーカイブが含まれています。展開して、中のファイルを直接入れてください。',
    'ACTIVE_CONTENT.encrypted':
      '{file}は暗号化されているため、アクティブコンテンツを検査できません。パスワードなしで保存してください。',
    'ACTIVE_CONTENT.unsupported':
      '{file}の種類（{type}）ではアクティブコンテンツを検査できません。ZIP、PDF、または現行の Office ファイルを送信してください。',
    FILE_ENCRYPTED: '{file}は暗号化されています。パスワードなしで保存してください。',
    TRAILING_DATA: '{file}の末尾の後に余分なデータがあります。それを除いて保存し直してください。',
    TOO_COMPLEX: '{file}は複雑すぎて検査できません。より単純なファイルを送信してください。',
    CHECK_FAILED: '{file}は検査に合格しませんでした。',
    MALFORMED_MULTIPART: 'フォームを読み取れませんでした。',
    'MALFORMED_MULTIPART.type': 'フォームは multipart/form-data で送信してください。',
    UNSUPPORTED_CHARSET: '文字コード「{found}」は不明です。テキストはUTF-8で送信してください。',
    UNSUPPORTED_ENCODING:
      'エンコード「{found}」のデータを読み取れませんでした。このエンコードを使わずに送信してください。',
    'UNSUPPORTED_ENCODING.form':
      'マルチパートのフォームに入れず、ファイルそのものをリクエストの本文として送信してください。',
    MISSING_FIELD_NAME: 'フォームに名前のないパートがあります。',
    INVALID_FIELD_NAME: 'フィールド名に __proto__ は使用できません。',
    'INVALID_FIELD_NAME.clash': '「{field}」は他のフィールドと競合しています。',
    LIMIT_UNEXPECTED_FILE: '「{field}」にはファイルを送信できません。',
    'LIMIT_UNEXPECTED_FILE.maxCount': '「{field}」に送信できるファイルは{limit:number}個までです。',
    LIMIT_PART_COUNT: 'フォームのパート数が{limit:number}を超えています。',
    LIMIT_FILE_COUNT: 'フォームのファイル数が{limit:number}を超えています。',
    LIMIT_FIELD_COUNT: 'フォームのフィールド数が{limit:number}を超えています。',
    LIMIT_FIELD_KEY: 'フィールド名が{limit:number}文字を超えています。',
    LIMIT_FIELD_VALUE: '「{field}」は{limit:size}を超えています。',
    LIMIT_FIELD_NESTING: 'フィールドの入れ子が{limit:number}階層を超えています。',
    LIMIT_FIELD_ARRAY_INDEX: '「{field}」のインデックスが大きすぎます。',
    LIMIT_TOTAL_SIZE: 'アップロードの合計が{limit:size}を超えています。',
    'LIMIT_TOTAL_SIZE.field': '「{field}」のファイルの合計が{limit:size}を超えています。',
    'LIMIT_TOTAL_SIZE.text': 'フォームのテキストの合計が{limit:size}を超えています。',
    REQUEST_ABORTED: 'アップロードが中断されました。',
    REQUEST_TIMEOUT: 'アップロードが停止しました。もう一度送信してください。',
    DUPLICATE_FILE: '{file}はすでにアップロードされています。',
    'TOO_MANY_UPLOADS.files':
      'ファイル数の上限（{limit:number}個）を超えます。{retryAfter:seconds}後にもう一度お試しください。',
    'TOO_MANY_UPLOADS.bytes': '容量の上限（{limit:size}）を超えます。{retryAfter:seconds}後にもう一度お試しください。',
    CHECK_ERROR: 'サーバーでファイルを検査できませんでした。',
    TRANSFORM_FAILED: 'サーバーでファイルを処理できませんでした。',
    STORAGE_FAILED: 'サーバーにファイルを保存できませんでした。',
    STORAGE_FULL: 'サーバーにファイルを保存する空きがありません。',
    SERVER_BUSY: '現在サーバーはアップロードを受け付けられません。しばらくしてからもう一度お試しください。',
  },
});
