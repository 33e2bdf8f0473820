import { latin1, u32le } from '../../io/bytes.js';
import { type FileType, format } from '../file-type.js';
import { notText } from '../text/charset.js';

/** https://www.sqlite.org/fileformat.html */
export const Sqlite: FileType = format({
  name: 'SQLite database',
  label: 'SQLite',
  mime: 'application/vnd.sqlite3',
  aliases: ['application/x-sqlite3'],
  extensions: ['sqlite', 'sqlite3', 'db'],
  magic: '"SQLite format 3" 00',
});

/** A Microsoft Access database. */
export const Mdb: FileType = format({
  name: 'Access database',
  mime: 'application/x-msaccess',
  aliases: ['application/vnd.ms-access'],
  extensions: ['mdb', 'accdb'],
  magic: ['00 01 00 00 "Standard Jet DB"', '00 01 00 00 "Standard ACE DB"'],
});

/** Apache Parquet, plain or encrypted. */
export const Parquet: FileType = format({
  name: 'Parquet file',
  label: 'Parquet',
  mime: 'application/vnd.apache.parquet',
  aliases: ['application/x-parquet'],
  extensions: ['parquet'],
  magic: ['"PAR1"', '"PARE"'],
  test: notText,
});

/** The Apache Arrow file format. */
export const Arrow: FileType = format({
  name: 'Arrow file',
  label: 'Arrow',
  mime: 'application/vnd.apache.arrow.file',
  aliases: ['application/x-apache-arrow'],
  extensions: ['arrow', 'feather'],
  magic: '"ARROW1" 00 00',
});

/** An Apache Avro container. */
export const Avro: FileType = format({
  name: 'Avro file',
  label: 'Avro',
  mime: 'application/avro',
  extensions: ['avro'],
  magic: '"Obj" 01',
});

/** Hierarchical Data Format 5. */
export const Hdf5: FileType = format({
  name: 'HDF5 file',
  label: 'HDF5',
  mime: 'application/x-hdf5',
  extensions: ['h5', 'hdf5'],
  magic: '89 "HDF" 0D 0A 1A 0A',
});

/** An SPSS system file. */
export const Sav: FileType = format({
  name: 'SPSS data file',
  mime: 'application/x-spss-sav',
  extensions: ['sav', 'zsav'],
  magic: ['"$FL2"', '"$FL3"'],
  test: notText,
});

/** An ESRI shapefile or its index: a file code, then a version. */
export const Shp: FileType = format({
  name: 'shapefile',
  mime: 'application/vnd.shp',
  aliases: ['application/x-esri-shape'],
  extensions: ['shp', 'shx'],
  magic: '00 00 27 0A',
  test: (head) => u32le(head, 28) === 1000,
});

/** A packet capture, in either byte order and time unit. */
export const Pcap: FileType = format({
  name: 'packet capture',
  mime: 'application/vnd.tcpdump.pcap',
  extensions: ['pcap', 'cap'],
  magic: ['A1 B2 C3 D4', 'D4 C3 B2 A1', 'A1 B2 3C 4D', '4D 3C B2 A1'],
});

/** A next-generation packet capture. */
export const Pcapng: FileType = format({
  name: 'pcapng packet capture',
  mime: 'application/x-pcapng',
  extensions: ['pcapng'],
  magic: ['0A 0D 0D 0A ?? ?? ?? ?? 1A 2B 3C 4D', '0A 0D 0D 0A ?? ?? ?? ?? 4D 3C 2B 1A'],
});

/** [MS-PST] */
export const Pst: FileType = format({
  name: 'Outlook data file',
  mime: 'application/vnd.ms-outlook-pst',
  extensions: ['pst', 'ost'],
  magic: '"!BDN"',
  test: notText,
});

/** An ICC colour profile. */
export const Icc: FileType = format({
  name: 'ICC profile',
  mime: 'application/vnd.iccprofile',
  extensions: ['icc', 'icm'],
  magic: { offset: 36, bytes: '"acsp"' },
  rank: 1,
  test: notText,
});

/** ExifTool's Meta Information Encapsulation. */
export const Mie: FileType = format({
  name: 'MIE metadata file',
  mime: 'application/x-mie',
  extensions: ['mie'],
  magic: ['7E 10 04 ?? "0MIE"', '7E 18 04 ?? "0MIE"'],
});

/** BEP 3: a dictionary that opens with its tracker, or soon reaches its `info`. */
export const Torrent: FileType = format({
  name: 'torrent',
  label: 'torrent',
  mime: 'application/x-bittorrent',
  extensions: ['torrent'],
  magic: '"d"',
  test: (head) => /^d(?:8:announce|13:announce-list|\d{1,2}:[a-z].*4:infod|4:infod)/s.test(latin1(head)),
});

/** A macOS alias. */
export const Alias: FileType = format({
  name: 'macOS alias',
  mime: 'application/x-apple-alias',
  aliases: ['application/x.apple.alias'],
  extensions: ['alias'],
  magic: '"book" 00 00 00 00 "mark" 00 00 00 00',
});

/** Apple's binary property list. */
export const BinaryPlist: FileType = format({
  name: 'binary property list',
  mime: 'application/x-bplist',
  extensions: ['plist', 'bplist'],
  magic: '"bplist0"',
  test: notText,
});

/** An iNES cartridge image. */
export const Nes: FileType = format({
  name: 'NES cartridge',
  mime: 'application/x-nes-rom',
  aliases: ['application/x-nintendo-nes-rom'],
  extensions: ['nes'],
  magic: '"NES" 1A',
});

/** A Windows registry hive. */
export const RegistryHive: FileType = format({
  name: 'registry hive',
  label: 'registry hive',
  mime: 'application/x-windows-registry-hive',
  extensions: ['dat', 'hiv'],
  magic: '"regf"',
  test: notText,
});

/** A JMP data table, in either byte order. */
export const Jmp: FileType = format({
  name: 'JMP data table',
  mime: 'application/x-jmp-data',
  extensions: ['jmp'],
  magic: ['FF FF 00 00 07 00 00 00 04 00 00 00 01 00 01 00', '00 00 FF FF 00 00 00 07 00 00 00 04 00 01 00 01'],
});
