import type { Decoder } from '../../formats/inspector.js';
import type { Rule } from '../rule.js';
import { damageIn } from './integrity.js';

export const decoderRule: Rule<'decoder', Decoder, Decoder | undefined> = {
  key: 'decoder',
  compile(given) {
    if (given === undefined || typeof given?.decode === 'function') return given;
    throw new TypeError('decoder is an object with a decode method, such as sharpDecoder() returns.');
  },
  judge: ({ integrity }, _decoder, name) => damageIn(integrity, name),
};
