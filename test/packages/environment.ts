const isPnpms = (name) => /^(?:npm_(?:package|lifecycle|config_(?:verify|link|save|auto))|NODE_PATH)/.test(name);

/** Without pnpm's settings, which it leaves in the environment of the scripts that it runs. */
export const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isPnpms(name)));
