/** The answers of a made-up drive with a vendor page out of order, a subpage and blocks of 520 bytes. */
export const DEMO = {
  inquiry: "00 00 02 02 23 00 00 12 'ACME    ' 'DEMO100         ' '0405' de ad be ef",
  vpd: "00 00 00 03 00 80 c0  00 80 00 06 '  1e3 '  00 c0 00 02 01 02",
  modes: `00 40 05 00 00 00 00 08  00*6 02 08
    b7 02 03 01
    81 06 c0 0b 10 00 00 00
    04 16 00 04 00 05 00*14 11 94 00 00
    0a 06 00*6
    4a 01 00 02 aa bb`,
  changeable: '00 2a 05 00*5  b7 02 01 00  81 06 ff ff 00*4  04 16 00*22',
  capacity: '00 03 0d 42 00 00 02 08',
}
