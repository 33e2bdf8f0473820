/**
 * The worker's script, as text, so that no bundler can lose or rewrite it. DOMPurify decides what stays. The rest
 * only puts the drawing into the form that DOMPurify knows: no entities, no CDATA, and the usual prefixes.
 */
export const WORKER_SOURCE: string = String.raw`
const { parentPort, workerData } = require('node:worker_threads');
const { JSDOM, VirtualConsole } = require(workerData.jsdom);
const { window } = new JSDOM('', { virtualConsole: new VirtualConsole() });
const purify = require(workerData.dompurify)(window);

const SVG = 'http://www.w3.org/2000/svg';
const XHTML = 'http://www.w3.org/1999/xhtml';
const XLINK = 'http://www.w3.org/1999/xlink';
const MAX_EXPANSION = 8 * 1024 * 1024;
const PROLOG_TOKEN = /<!--[^]*?-->|<\?[^]*?\?>|<!ENTITY\s+(\S+)\s+("[^"]*"|'[^']*')|"[^"]*"|'[^']*'|<(?![!?])/g;

purify.setConfig({
  IN_PLACE: true,
  USE_PROFILES: { svg: true, svgFilters: true, html: true, mathMl: true },
  ADD_TAGS: ['#text', 'use', 'foreignObject'],
  ADD_ATTR: [
    'requiredExtensions', 'requiredFeatures', 'dominant-baseline', 'pointer-events', 'text-overflow', 'font-kerning',
    'transform-origin', 'mask-type', 'paint-order', 'vector-effect', 'unicode-bidi', 'white-space', 'fr', 'from', 'to',
    'calcMode', 'pathLength', 'limitingConeAngle', 'color-interpolation', 'startOffset', 'spacing',
  ],
  FORBID_TAGS: ['form', 'template', 'audio', 'video', 'dialog'],
  ADD_DATA_URI_TAGS: ['feImage'],
  // draw.io writes its labels as HTML.
  HTML_INTEGRATION_POINTS: { foreignobject: true },
  // What an unknown element holds is not drawn, and would be once the element was gone.
  KEEP_CONTENT: false,
  // An id such as "title" or "body" harms only a script, and shapes refer to it.
  SANITIZE_DOM: false,
});
purify.addHook('uponSanitizeAttribute', (element, attribute) => {
  const isLink = attribute.attrName === 'href' || attribute.attrName === 'xlink:href';
  if (isLink && element.localName === 'use' && !attribute.attrValue.startsWith('#')) attribute.keepAttr = false;
});

function withoutProlog(text) {
  const entities = new Map();
  let start = 0;
  for (const { 0: token, 1: name, 2: value, index } of text.matchAll(PROLOG_TOKEN)) {
    start = index;
    if (token === '<') break;
    if (name && !entities.has(name)) entities.set(name, value.slice(1, -1));
  }
  let room = MAX_EXPANSION;
  const expand = (part) => part.replace(/<!\[CDATA\[[^]*?\]\]>|&([^\s#&;]+);/g, (whole, name) => {
    if (!entities.has(name) || /^(?:lt|gt|amp|quot|apos)$/.test(name)) return whole;
    const value = entities.get(name);
    room -= value.length + 1;
    if (room < 0) throw new RangeError('The entities expand too far.');
    return expand(value.includes('<') ? value : value.replaceAll('"', '&quot;').replaceAll("'", '&apos;'));
  });
  return entities.size > 0 ? expand(text.slice(start)) : text.slice(start);
}

function normalized(element) {
  const { ownerDocument, namespaceURI, localName } = element;
  let result = element;
  if (element.prefix && (namespaceURI === SVG || namespaceURI === XHTML)) {
    result = ownerDocument.createElementNS(namespaceURI, localName);
    for (const attribute of [...element.attributes]) result.setAttributeNodeNS(element.removeAttributeNode(attribute));
    while (element.firstChild) result.appendChild(element.firstChild);
    element.replaceWith(result);
  }
  for (const name of result.getAttributeNames()) {
    if (name === 'xmlns' || name.startsWith('xmlns:')) result.removeAttribute(name);
  }
  const link = result.getAttributeNodeNS(XLINK, 'href');
  if (link && link.prefix !== 'xlink') {
    result.removeAttributeNode(link);
    result.setAttributeNS(XLINK, 'xlink:href', link.value);
  }
  for (let child = result.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === child.ELEMENT_NODE) child = normalized(child);
    else if (child.nodeType === child.CDATA_SECTION_NODE) {
      const text = ownerDocument.createTextNode(child.data);
      child.replaceWith(text);
      child = text;
    }
  }
  return result;
}

function clean(text) {
  let markup = withoutProlog(text);
  // Icons that were cut out of a page have no namespace.
  if (/^<svg[\s/>]/.test(markup) && !/^<svg[^>]*\sxmlns\s*=/.test(markup) && !markup.includes(SVG)) {
    markup = '<svg xmlns="' + SVG + '"' + markup.slice(4);
  }
  const { documentElement } = new window.DOMParser().parseFromString(markup, 'image/svg+xml');
  if (documentElement.localName !== 'svg' || documentElement.namespaceURI !== SVG) {
    return { code: 'FILE_CORRUPT', reason: 'it is not well-formed SVG' };
  }
  const root = normalized(documentElement);
  purify.sanitize(root);
  purify.removed.length = 0;
  root.setAttributeNS('http://www.w3.org/2000/xmlns/', 'xmlns:xlink', XLINK);
  return { cleaned: new TextEncoder().encode(new window.XMLSerializer().serializeToString(root)) };
}

parentPort.on('message', (text) => {
  try {
    parentPort.postMessage(clean(text));
  } catch (error) {
    const isTooDeep = error instanceof RangeError;
    parentPort.postMessage({
      code: isTooDeep ? 'TOO_COMPLEX' : 'FILE_CORRUPT',
      reason: isTooDeep ? 'it is nested too deeply' : 'it cannot be cleaned',
    });
  }
});
`;
