import type { ExpandedTags } from 'exifreader';

/** What a photo tells about whoever took it. The texts come from the file, so show them as text. */
export interface Revealed {
  /** Degrees of latitude and longitude, or else the name of a town. */
  readonly place?: string;
  readonly device?: string;
  readonly date?: string;
}

const LONGEST_TEXT = 80;

/** Empty for a file that tells nothing, or whose metadata cannot be read. */
export async function revealedBy(file: Blob): Promise<Revealed> {
  const { load } = (await import('exifreader')).default;
  let tags: ExpandedTags;
  try {
    tags = load(await file.arrayBuffer(), { expanded: true });
  } catch {
    return {};
  }
  const found = Object.entries({ place: placeIn(tags), device: deviceIn(tags), date: dateIn(tags) });
  return Object.fromEntries(found.flatMap(([what, text]) => (text ? [[what, text.slice(0, LONGEST_TEXT)]] : [])));
}

const textOf = (tag: { description?: unknown } | undefined): string => String(tag?.description ?? '').trim();

function placeIn({ gps, iptc, xmp }: ExpandedTags): string {
  const { Latitude = Number.NaN, Longitude = Number.NaN } = gps ?? {};
  if (Number.isFinite(Latitude + Longitude)) return `${Latitude.toFixed(5)}, ${Longitude.toFixed(5)}`;
  return textOf(iptc?.City ?? xmp?.City);
}

function deviceIn({ exif, xmp }: ExpandedTags): string {
  const [make, model] = [textOf(exif?.Make ?? xmp?.Make), textOf(exif?.Model ?? xmp?.Model)];
  // Many models begin with their maker's name.
  return model.toLowerCase().startsWith(make.split(' ')[0].toLowerCase()) ? model : `${make} ${model}`.trim();
}

function dateIn({ exif, xmp }: ExpandedTags): string {
  const date = textOf(exif?.DateTimeOriginal ?? exif?.DateTime ?? xmp?.DateCreated ?? xmp?.CreateDate);
  return date.replace(/^(\d{4}):(\d\d):/, '$1-$2-');
}
