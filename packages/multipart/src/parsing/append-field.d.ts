declare module 'append-field' {
  export default function appendField(store: object, name: string, value: unknown): void;
}
