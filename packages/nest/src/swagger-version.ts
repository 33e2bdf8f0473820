import * as common from '@nestjs/common';

/**
 * Whether @nestjs/swagger puts the `encoding` of a body in its place, as it does from 11.3 on. An older one leaves it
 * where it makes the document invalid, so the answer is no wherever the version cannot be found.
 */
export function swaggerKnowsEncoding(): boolean {
  // Nest 10 lacks this class, and goes with an older one whatever else a workspace has installed.
  if (!('IntrinsicException' in common)) return false;
  const [major, minor] = installedVersion().split('.').map(Number);
  return major > 11 || (major === 11 && minor >= 3);
}

/** Looked up as the application would, and out of a bundler's sight, since the package is no dependency of ours. */
function installedVersion(): string {
  for (const from of [process.argv[1], `${process.cwd()}/`]) {
    try {
      return process.getBuiltinModule('node:module').createRequire(from)('@nestjs/swagger/package.json').version;
    } catch {
      // It is not installed there.
    }
  }
  return '';
}
