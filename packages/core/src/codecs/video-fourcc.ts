import type { AudioCodec } from './audio-names.js';
import type { CONTAINER_AUDIO_CODECS, VIDEO_CODECS } from './video-names.js';

type Codec = AudioCodec | (typeof VIDEO_CODECS | typeof CONTAINER_AUDIO_CODECS)[number];

/** Gives ffprobe's name for a code, from a table of each name's codes with commas between them. */
export function codecNames(table: { readonly [Name in Codec]?: string }): (code: string) => string {
  let names: Map<string, string> | undefined;
  return (code) => {
    names ??= new Map(Object.entries(table).flatMap(([name, codes]) => codes.split(',').map((one) => [one, name])));
    return names.get(code) ?? 'unknown';
  };
}

const videoCodecIn = /* @__PURE__ */ codecNames({
  h264: 'avc1,avc2,avc3,avc4,dva1,dvav,h264,x264,davc,vssh,aivx,ai12,ai13,ai15,ai16,ai1p,ai1q,ai52,ai53,ai55,ai56,ai5p,ai5q,avin,smv2,q264,v264,gavc,umsv,tshd,inmc',
  hevc: 'hvc1,hev1,dvh1,dvhe,hevc,h265,x265',
  vvc: 'vvc1,vvi1',
  av1: 'av01,dav1',
  apv: 'apv1',
  vp9: 'vp09,vp90',
  vp8: 'vp08,vp80',
  vp6: 'vp60,vp61,vp62',
  vp6f: 'vp6f,flv4',
  vp3: 'vp30,vp31',
  theora: 'theo',
  mpeg4:
    'mp4v,fmp4,divx,dx50,xvid,mp4s,m4s2,3iv2,rmp4,sedg,wv1f,blz0,smp4,zmp4,div1,ump4,waww,ffds,fvfw,dcod,mvxm,pm4v,dxgm,vidm,m4t3,geox,hdx4,dm4v,dmk2,dym4,digi,ephv,em4a,m4cc,sn40,vspx,uldx,geov,sipp,sm4v,xvix,drex,qmp4,plv1,glv4,gmp4,mnm4,gtm4',
  msmpeg4v1: 'mpg4,mp41',
  msmpeg4v2: 'mp42,div2',
  msmpeg4v3: 'mp43,div3,div4,div5,div6,mpg3,ap41,3ivd',
  mpeg2video:
    'm2v1,mp2v,mpg2,mpeg,dvr ,hdv1,hdv2,hdv3,hdv5,xdvc,xdv7,xd59,xd5a,xd5b,xd5c,xd5d,xd5e,xd5f,mx5p,mx5n,mx4p,mx4n,mx3p,mx3n,hdv4,hdv6,hdv7,hdv8,hdv9,hdva,xdv1,xdv2,xdv3,xdv4,xdv5,xdv6,xdv8,xdv9,xdva,xdvb,xdvd,xdve,xdvf,xd51,xd54,xd55,xdhd,xdh2,mmes,em2v,mpgv',
  mpeg1video: 'm1v ,m1v1,mp1v,mpg1,pim1',
  h263: 's263,h263,u263,x263,t263,l263,m263,vx1k,lsvm',
  h261: 'h261',
  flv1: 'flv1',
  flashsv: 'fsv1',
  wmv1: 'wmv1',
  wmv2: 'wmv2',
  wmv3: 'wmv3',
  vc1: 'wvc1,wmva,vc-1',
  mss1: 'mss1',
  mss2: 'mss2',
  mjpeg: 'jpeg,mjpg,mjpa,avdj,avrn,dmb1,ljpg,ijpg,jpgl,jr24,acdv,qivg,slmj,cjpg,ijlv,mvjp,avi1,avi2,mtsj,zjpg,mmjp',
  mjpegb: 'mjpb',
  jpeg2000: 'mjp2,mj2c',
  png: 'png ,mpng,png1',
  gif: 'gif ',
  tiff: 'tiff',
  prores: 'apch,apcn,apcs,apco,ap4h,ap4x',
  dnxhd: 'avdn,avdh',
  cfhd: 'cfhd',
  hap: 'hap1,hap5,hapy,hapa,hapm',
  dvvideo: 'dvsd,dvhd,dvsl,dv25,dv50,cdvc,dvc ,dvcp,dvpp,dv5p,dv5n,dvh2,dvh3,dvh5,dvh6,dvhp,dvhq',
  ffv1: 'ffv1',
  huffyuv: 'hfyu',
  ffvhuff: 'ffvh',
  utvideo: 'ulra,ulrg,uly0,uly2,uly4,ulh0,ulh2,ulh4',
  lagarith: 'lags',
  qtrle: 'rle ',
  rpza: 'rpza',
  smc: 'smc ',
  svq1: 'svq1',
  svq3: 'svq3',
  cinepak: 'cvid',
  indeo3: 'iv31,iv32',
  indeo4: 'iv41',
  indeo5: 'iv50',
  msvideo1: 'msvc,cram,wham',
  msrle: 'mrle,\x01\0\0\0,\x02\0\0\0',
  tscc: 'tscc',
  fraps: 'fps1',
  v210: 'v210',
  rawvideo: '\0\0\0\0,\x03\0\0\0,raw ,2vuy,yuv2,yuvs,yuy2,uyvy,i420,iyuv,yv12,nv12,y800,24bg,bgra,rgba,abgr',
});

/** The codec of a four-character code, in QuickTime or in Video for Windows. Writers differ in its case. */
export const videoCodecOf = (code: string): string => videoCodecIn(code.toLowerCase());
