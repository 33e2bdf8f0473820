/** The English sentences about a request, by code or `CODE.variant`. */
export const REQUEST_SENTENCES = {
  'INVALID_FIELD_NAME.clash': '"{field}" clashes with another field.',
} as const;
