// [MS-VBAL] 4.2 and 5.2.1
const NAME = String.raw`[\w\x80-\xff]+`;
const LITERAL = String.raw`(?:"[^"]*"|-?\w+)`;
/** What the editor hides at the head of each module. */
const ATTRIBUTE = new RegExp(`^Attribute (?=VB_)${NAME} *= *${LITERAL}(?: *, *${LITERAL})?$`, 'i');
const OPTION = /^Option +(?:Explicit|Base +[01]|Compare +(?:Binary|Text|Database)|Private +Module)$/i;
/** Without controls, which some reader might take for the end of the line. */
const COMMENT = /^'[\t -\xff]*$/;

/** Whether a module's source has nothing but attributes, options, comments and blank lines. */
export function isSourceEmpty(source: string): boolean {
  return source.split(/[\r\n]+/).every((padded) => {
    const line = padded.trim();
    return line === '' || ATTRIBUTE.test(line) || OPTION.test(line) || COMMENT.test(line);
  });
}
