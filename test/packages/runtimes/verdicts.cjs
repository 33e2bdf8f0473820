const samples = require('./samples.json');

/** What filevet makes of each sample, whole and cut, as a `File` of the runtime's own. */
exports.verdicts = async ({ validate }) => {
  const found = {};
  for (const [name, base64] of Object.entries(samples)) {
    const whole = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    found[name] = [];
    for (const bytes of [whole, whole.subarray(0, whole.length >> 1)]) {
      const { file, issues } = await validate(new File([bytes], name), { integrity: 'deep', activeContent: 'refuse' });
      found[name].push([file.mimetype, file.safeName, file.integrity.status, issues[0]?.code].join(' '));
    }
  }
  return found;
};
