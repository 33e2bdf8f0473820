import type { Messages } from '../messages/refusal.js';
import { locale } from './locale.js';

/** Portuguese, as written in Brazil. Model-translated. */
export const pt: Messages = /* @__PURE__ */ locale('pt', {
  namedFile: 'O arquivo “{name}”',
  unnamedFile: 'O arquivo',
  words: {
    images: 'imagens',
    documents: 'documentos',
    archives: 'arquivos compactados',
    audio: 'áudio',
    video: 'vídeo',
    fonts: 'fontes',
    programs: 'programas',
    text: 'texto',
    mail: 'correio eletrônico',
    unknown: 'desconhecido',
    family: 'qualquer variante',
    gray: 'tons de cinza',
  },
  sentences: {
    FILE_REQUIRED: 'Escolha um arquivo.',
    'FILE_REQUIRED.field': 'Escolha um arquivo para “{field}”.',
    'FILE_REQUIRED.minCount': 'Escolha pelo menos {limit|# arquivo|# arquivos}.',
    NOT_A_FILE: 'Era esperado um arquivo enviado.',
    'NOT_A_FILE.field': '“{field}” deve ser um arquivo enviado.',
    INVALID_FIELD: 'O campo “{field}” não é válido.',
    'INVALID_FIELD.json': 'O campo “{field}” não contém JSON válido.',
    INVALID_BASE64: '{file} não está bem codificado em base64.',
    LIMIT_FILE_SIZE: '{file} é maior que {limit:size}.',
    FILE_EMPTY: '{file} está vazio.',
    FILE_TOO_SMALL: '{file} é menor que {limit:size}.',
    TYPE_NOT_ALLOWED: '{file} é de um tipo não permitido ({type}). São permitidos: {allowed}.',
    'TYPE_NOT_ALLOWED.svg':
      '{file} é de um tipo não permitido ({type}). São permitidos: {allowed}. O SVG fica de fora, pois pode conter scripts.',
    'TYPE_NOT_ALLOWED.forbidden': '{file} é de um tipo que não é permitido aqui ({type}).',
    'TYPE_NOT_ALLOWED.syntax': '{file} contém texto, mas não é {expected} válido. São permitidos: {allowed}.',
    'TYPE_NOT_ALLOWED.export':
      '{file} é de um tipo não permitido ({type}). São permitidos: {allowed}. Abra-o no {expected} e salve-o novamente no formato do {expected}.',
    'TYPE_NOT_ALLOWED.similar':
      '{file} é, na verdade, um arquivo .{found}, um formato diferente de .{expected}. Permitido: {allowed}. Abra-o e salve-o como .{expected}; não basta renomeá-lo.',
    EXTENSION_MISMATCH: '{file} é do tipo {type}, por isso o nome deveria terminar em .{expected}.',
    FILE_TRUNCATED: '{file} está incompleto. Envie o arquivo inteiro novamente.',
    FILE_CORRUPT: '{file} está danificado. Salve-o novamente ou envie outra cópia.',
    'IMAGE_DIMENSIONS.maxWidth':
      '{file} tem {width} × {height} {height|pixel|pixels}. A largura máxima é de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.maxHeight':
      '{file} tem {width} × {height} {height|pixel|pixels}. A altura máxima é de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.minWidth':
      '{file} tem {width} × {height} {height|pixel|pixels}. A largura mínima é de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.minHeight':
      '{file} tem {width} × {height} {height|pixel|pixels}. A altura mínima é de {limit} {limit|pixel|pixels}.',
    'IMAGE_DIMENSIONS.maxPixels':
      '{file} tem {width} × {height} {height|pixel|pixels}. Pode ter no máximo {limit|# pixel|# pixels}.',
    'IMAGE_DIMENSIONS.minPixels':
      '{file} tem {width} × {height} {height|pixel|pixels}. Deve ter pelo menos {limit|# pixel|# pixels}.',
    'IMAGE_DIMENSIONS.aspectRatio':
      '{file} tem {width} × {height} {height|pixel|pixels}. A proporção deve ser {expected}.',
    'IMAGE_DIMENSIONS.minAspectRatio':
      '{file} tem {width} × {height} {height|pixel|pixels}. A proporção deve ser {expected} ou mais larga.',
    'IMAGE_DIMENSIONS.maxAspectRatio':
      '{file} tem {width} × {height} {height|pixel|pixels}. A proporção deve ser {expected} ou mais estreita.',
    'IMAGE_DIMENSIONS.maxFrames': '{file} tem {found|# quadro|# quadros}. O máximo é de {limit|# quadro|# quadros}.',
    'IMAGE_DIMENSIONS.unknown':
      '{file} é uma imagem ({type}) cujas dimensões não podem ser lidas. Envie um JPEG ou PNG.',
    IMAGE_COLOR_SPACE: '{file} usa um espaço de cor não permitido ({found}). São permitidos: {allowed}.',
    IMAGE_UNSUPPORTED: '{file} é uma imagem ({type}) que não pode ser processada aqui. Envie um JPEG ou PNG.',
    'IMAGE_UNSUPPORTED.metadata':
      '{file} é uma imagem ({type}) cujos metadados não podem ser removidos. Envie um JPEG ou PNG.',
    'IMAGE_UNSUPPORTED.video':
      '{file} é um vídeo ({type}) cujos metadados não podem ser removidos. Envie um MP4, MOV ou WebM.',
    'IMAGE_UNSUPPORTED.document':
      '{file} é um documento ({type}) cujos metadados não podem ser removidos. Envie um PDF, DOCX ou ODT sem assinatura nem criptografia.',
    'MEDIA_DURATION.maxDuration': '{file} dura {found:seconds}. Pode durar no máximo {limit:seconds}.',
    'MEDIA_DURATION.minDuration': '{file} dura {found:seconds}. Deve durar pelo menos {limit:seconds}.',
    'MEDIA_DURATION.unknown': '{file} é uma gravação cuja duração não pode ser lida. Envie um MP4, WebM ou MP3.',
    'MEDIA_DIMENSIONS.unknown': '{file} é um vídeo cujas dimensões não podem ser lidas. Envie um MP4 ou WebM.',
    'MEDIA_DIMENSIONS.maxLongSide':
      '{file} tem {width} × {height} {height|pixel|pixels}. O lado maior pode ter no máximo {limit} {limit|pixel|pixels}.',
    'MEDIA_DIMENSIONS.maxShortSide':
      '{file} tem {width} × {height} {height|pixel|pixels}. O lado menor pode ter no máximo {limit} {limit|pixel|pixels}.',
    'MEDIA_DIMENSIONS.maxFrameRate': '{file} tem uma taxa de {found:number} fps. O máximo é de {limit:number} fps.',
    'MEDIA_DIMENSIONS.unknownFrameRate':
      '{file} é um vídeo cuja taxa de quadros não pode ser lida. Envie um MP4 ou WebM.',
    'MEDIA_CODEC.video': '{file} usa o codec de vídeo {found}. São permitidos: {allowed}.',
    'MEDIA_CODEC.audio': '{file} usa o codec de áudio {found}. São permitidos: {allowed}.',
    'MEDIA_CODEC.unknown': '{file} usa um codec desconhecido. São permitidos: {allowed}.',
    'MEDIA_CODEC.noAudio': '{file} não tem som. Envie uma gravação com som.',
    'MEDIA_CODEC.noVideo': '{file} não tem imagem. Envie um vídeo.',
    'MEDIA_CODEC.hasAudio': '{file} tem uma faixa de áudio. Envie-o sem som.',
    'MEDIA_CODEC.hasVideo': '{file} tem uma faixa de vídeo. Envie apenas o som.',
    'PDF_PAGES.maxPages': '{file} tem {found|# página|# páginas}. O máximo é de {limit|# página|# páginas}.',
    'PDF_PAGES.minPages': '{file} tem {found|# página|# páginas}. O mínimo é de {limit|# página|# páginas}.',
    'PDF_PAGES.unknown': '{file} é um PDF cujas páginas não podem ser contadas. Salve-o novamente.',
    'PDF_PAGES.maxPageWidth':
      '{file} tem uma página com {found:number} pt de largura. O máximo é de {limit:number} pt.',
    'PDF_PAGES.maxPageHeight':
      '{file} tem uma página com {found:number} pt de altura. O máximo é de {limit:number} pt.',
    'PDF_PAGES.unknownSize': '{file} é um PDF cujo tamanho de página não pode ser lido. Salve-o novamente.',
    'TABLE_COLUMNS.missing': '{file} não tem estas colunas: {columns:all}. O cabeçalho contém: {found}.',
    'TABLE_COLUMNS.other': '{file} tem colunas não esperadas: {columns:all}. Remova-as.',
    'TABLE_SIZE.minRows':
      '{file} tem {found|# linha|# linhas} abaixo do cabeçalho. Deve ter pelo menos {limit|# linha|# linhas}.',
    'TABLE_SIZE.maxRows': '{file} tem mais de {limit|# linha|# linhas}. Divida-o em arquivos menores.',
    'TABLE_SIZE.maxColumns': '{file} tem mais de {limit|# coluna|# colunas}.',
    'TABLE_SIZE.maxSheets': '{file} tem mais de {limit|# planilha|# planilhas}, contando as ocultas.',
    'TABLE_MALFORMED.quote': '{file} tem, na linha {line:number}, aspas que nunca são fechadas.',
    'TABLE_MALFORMED.row':
      '{file} tem {found|# valor|# valores} na linha {line:number}, mas o cabeçalho tem {limit|# coluna|# colunas}.',
    'TABLE_MALFORMED.encrypted':
      '{file} está criptografado, por isso a tabela não pode ser lida. Salve-o como XLSX ou CSV sem senha.',
    'TABLE_MALFORMED.unsupported':
      '{file} é de um tipo ({type}) cuja tabela não pode ser lida. Salve-o como XLSX ou CSV.',
    'TABLE_MALFORMED.damaged': '{file} é uma tabela que não pode ser lida. Salve-a novamente como XLSX ou CSV.',
    TEXT_CHARSET: '{file} está codificado em {found}. São permitidos: {allowed}.',
    'TEXT_CHARSET.invalid':
      '{file} não é {expected} válido: o primeiro byte inválido está na linha {line:number} (a {offset|# byte|# bytes} do início do arquivo). Salve-o como {expected}.',
    'ARCHIVE_LIMIT.maxEntries': '{file} tem mais de {limit|# entrada|# entradas}.',
    'ARCHIVE_LIMIT.maxUnpackedSize': '{file} ocupa mais de {limit:size} depois de descompactado.',
    'ARCHIVE_LIMIT.maxRatio': '{file} ocupa mais de {limit|# vez|# vezes} o seu tamanho depois de descompactado.',
    'ARCHIVE_LIMIT.overlap': '{file} tem entradas que se sobrepõem. Compacte-o novamente.',
    'ARCHIVE_UNSAFE_ENTRY.path': '{file} contém “{found}”, um caminho que sai da sua pasta.',
    'ARCHIVE_UNSAFE_ENTRY.link': '{file} contém o atalho “{found}”. Inclua o próprio arquivo.',
    ARCHIVE_ENTRY_NOT_ALLOWED: '{file} contém “{found}”, de um tipo não permitido ({type}). São permitidos: {allowed}.',
    'ARCHIVE_ENTRY_NOT_ALLOWED.svg':
      '{file} contém “{found}”, de um tipo não permitido ({type}). São permitidos: {allowed}. O SVG fica de fora, pois pode conter scripts.',
    ACTIVE_CONTENT: '{file} tem conteúdo ativo, como código ou macros. Salve-o sem esse conteúdo.',
    'ACTIVE_CONTENT.attachments': '{file} contém {found|# anexo|# anexos}. Salve-o sem anexos.',
    'ACTIVE_CONTENT.unknown': '{file} não pode ser examinado em busca de conteúdo ativo. Salve-o novamente.',
    'ACTIVE_CONTENT.dde':
      '{file} contém um campo ou vínculo DDE, que pode iniciar um programa. Remova-o ou envie um PDF.',
    'ACTIVE_CONTENT.remote-content':
      '{file} carrega conteúdo de outro lugar. Quebre o vínculo ou incorpore o conteúdo.',
    'ACTIVE_CONTENT.embedded-file': '{file} contém um arquivo incorporado. Remova-o ou substitua-o por uma imagem.',
    'ACTIVE_CONTENT.formula':
      '{file} contém um valor que uma planilha executaria como fórmula. Coloque um apóstrofo antes de cada valor que comece com =, +, - ou @.',
    'ACTIVE_CONTENT.nested-archive':
      '{file} contém outro arquivo compactado. Descompacte-o e inclua os arquivos diretamente.',
    'ACTIVE_CONTENT.encrypted':
      '{file} está criptografado, por isso não é possível procurar conteúdo ativo nele. Salve-o sem senha.',
    'ACTIVE_CONTENT.unsupported':
      '{file} é de um tipo ({type}) em que não é possível procurar conteúdo ativo. Envie um ZIP, um PDF ou um arquivo atual do Office.',
    FILE_ENCRYPTED: '{file} está criptografado. Salve-o sem senha.',
    TRAILING_DATA: '{file} contém outros dados depois do seu fim. Salve-o novamente sem eles.',
    TOO_COMPLEX: '{file} é complexo demais para ser verificado. Envie um arquivo mais simples.',
    CHECK_FAILED: '{file} não passou em uma verificação.',
    MALFORMED_MULTIPART: 'Não foi possível ler o formulário.',
    'MALFORMED_MULTIPART.type': 'Envie o formulário como multipart/form-data.',
    UNSUPPORTED_CHARSET: 'O conjunto de caracteres “{found}” é desconhecido. Envie o texto em UTF-8.',
    UNSUPPORTED_ENCODING: 'Não foi possível ler os dados na codificação “{found}”. Envie-os sem essa codificação.',
    'UNSUPPORTED_ENCODING.form':
      'Envie o próprio arquivo como corpo da requisição, não dentro de um formulário multipart.',
    MISSING_FIELD_NAME: 'Uma parte do formulário não tem nome.',
    INVALID_FIELD_NAME: 'Um campo não pode se chamar __proto__.',
    'INVALID_FIELD_NAME.clash': '“{field}” está em conflito com outro campo.',
    LIMIT_UNEXPECTED_FILE: 'Nenhum arquivo é esperado em “{field}”.',
    'LIMIT_UNEXPECTED_FILE.maxCount': '“{field}” aceita no máximo {limit|# arquivo|# arquivos}.',
    LIMIT_PART_COUNT: 'O formulário tem mais de {limit|# parte|# partes}.',
    LIMIT_FILE_COUNT: 'O formulário tem mais de {limit|# arquivo|# arquivos}.',
    LIMIT_FIELD_COUNT: 'O formulário tem mais de {limit|# campo|# campos}.',
    LIMIT_FIELD_KEY: 'O nome de um campo tem mais de {limit|# caractere|# caracteres}.',
    LIMIT_FIELD_VALUE: '“{field}” é maior que {limit:size}.',
    LIMIT_FIELD_NESTING: 'Um campo tem mais de {limit|# nível|# níveis} de aninhamento.',
    LIMIT_FIELD_ARRAY_INDEX: 'O índice em “{field}” é grande demais.',
    LIMIT_TOTAL_SIZE: 'O envio é maior que {limit:size} no total.',
    'LIMIT_TOTAL_SIZE.field': 'Os arquivos em “{field}” são maiores que {limit:size} no total.',
    'LIMIT_TOTAL_SIZE.text': 'O texto do formulário é maior que {limit:size} no total.',
    REQUEST_ABORTED: 'O envio foi interrompido.',
    REQUEST_TIMEOUT: 'O envio parou. Tente novamente.',
    DUPLICATE_FILE: '{file} já foi enviado.',
    'TOO_MANY_UPLOADS.files':
      'Isso ultrapassaria o seu limite de {limit|# arquivo|# arquivos}. Tente novamente em {retryAfter:seconds}.',
    'TOO_MANY_UPLOADS.bytes':
      'Isso ultrapassaria o seu limite de {limit:size}. Tente novamente em {retryAfter:seconds}.',
    CHECK_ERROR: 'O servidor não conseguiu verificar o arquivo.',
    TRANSFORM_FAILED: 'O servidor não conseguiu processar o arquivo.',
    STORAGE_FAILED: 'O servidor não conseguiu armazenar o arquivo.',
    STORAGE_FULL: 'O servidor não tem espaço para o arquivo.',
    SERVER_BUSY: 'O servidor não pode receber arquivos agora. Tente novamente em instantes.',
  },
});
