const bfi = (cylinder, head, bytesFromIndex) => ({ cylinder, head, bytesFromIndex })
const sector = (cylinder, head, sector) => ({ cylinder, head, sector })
const blocks = (...numbers) => numbers.map((block) => ({ block }))

export const BFI = [bfi(12, 3, 20480), bfi(907, 0, 17)]
export const SECTORS = [sector(12, 3, 40), sector(907, 0, 17)]
export const TRACKS = [sector(12, 3, -1), sector(907, 0, -1)]
export const BLOCKS = blocks(1200, 1201)

export const SGINFO = `INQUIRY response (cmd: 0x12)
----------------------------
Device Type                        0
Vendor:                    QUANTUM
Revision level:            1051

Defect Lists
------------
2 entries (16 bytes) in primary (PLIST) table.
Format (4) is: bytes from index [Cyl:Head:Off]
Offset -1 marks whole track as bad.

    12:  3:   20480|   907:  0:      17|

2 entries (16 bytes) in grown (GLIST) table.
Format (5) is: physical blocks [Cyl:Head:Sect]
Sector -1 marks whole track as bad.

    12: 3:   40|   907: 0:   -1|
`

/** Name, text, what it holds, and the form that the user has to give. */
export const LISTINGS: [string, string, object[], ('block' | 'sector' | 'bfi')?][] = [
  ['plain CSV', 'cylinder,head,sector\n12,3,40\n907,0,17\n', SECTORS],
  ['any case and order', 'SECTOR;Cyl.;hd\n40;12;3\n17;907;0', SECTORS],
  ['the names of the JSON', 'cylinder,head,bytesFromIndex\n12,3,20480\n907,0,17', BFI],
  ['tabs', 'Cylinder No.\tHead #\tBytes from index\n12\t3\t20480\n907\t0\t17', BFI],
  ['tabs that line columns up', 'CYL\tHD\tBFI\n12\t\t3\t20480\n907\t0\t\t17', BFI],
  [
    'titles and blank rows',
    'sep=;\nDrive 3, bad blocks;;\n1994\n12/03/1994\n;;\nc;h;s\n\n12;3;40\n;;\n907;0;17',
    SECTORS,
  ],
  ['geometry in the title', 'Cylinders: 1224 Heads: 15\nCylinder and head map\nCYL HD BFI\n12 3 20480\n907 0 17', BFI],
  ['quotes and notes', 'Note,"Cyl","Head","Sector"\n"a, ""b""\n1,2,3",12,3,"40"\nend of 3.5" #4,907,0,17', SECTORS],
  ['empty columns around', ',,cyl,head,sector,\n,,12,3,40,\n,,907,0,17,', SECTORS],
  ['an empty first column', ';cyl;head;sector\n;12;3;40\n;907;0;17', SECTORS],
  ['hex numbers', 'cyl,head,bfi\n0x0C,3,5000h\n0X38b,0x0,11H', BFI],
  ['a column in hex', 'cyl,head,bfi (hex)\n12,3,5000\n907,0,11', BFI],
  ['spreadsheet numbers', 'cyl,head,bfi\n12.0,3.00,"20,480"\n907,0,17', BFI],
  ['European numbers', 'cyl;head;bfi\n12,0;3;20.480\n907;0;17', BFI],
  ['comments', '# from the label\ncyl,head,sector\n12,3,40 # weak, 2 tries\n// 1,1,1\n#5,1,1\n907,0,17', SECTORS],
  ['headings in a comment', '# cyl head sector\n12 3 40\n907 0 17', SECTORS],
  ['a counting column', '#,cyl,head,sector\n1,12,3,40\n2,907,0,17\nTotal,2,,', SECTORS],
  ['a typed counting column', '#  CYL HD BFI\n1   12  3 20480\n2  907  0 17', BFI],
  ['a length in bytes', 'cyl,head,sector,bytes\n12,3,40,2\n907,0,17,1', SECTORS],
  ['a Markdown table', '| Cyl | Head | Sector |\n|---|---|---|\n| 12 | 3 | 40 |\n| 907 | 0 | 17 |', SECTORS],
  [
    'a label',
    'MAXTOR XT-3280 S/N 123456\nDEFECT MAP\n\nCYL  HD  BFI\n---  --  ---\n0012 03 20480\n0907 00 00017\n2 DEFECTS',
    BFI,
  ],
  ['a label with lengths', 'CYL HEAD BYTES FROM INDEX LEN (BITS)\n12 3 20,480 4\n907 0 17 11', BFI],
  [
    'a label in two columns',
    'CYL HD BFI LEN   CYL HD BFI LEN\n12 3 20480 1   907 0 17 2\n5 1 9 1',
    [...BFI, bfi(5, 1, 9)],
  ],
  ['two columns headed once', 'CYL HD BFI\n12 3 20480   907 0 17', BFI],
  ['a label of two pages', 'CYL HD BFI\n12 3 20480\nPage 1\nXT-3280 sheet 2\nCYL HD BFI\n907 0 17', BFI],
  ['other separators in the rows', 'Cyl/Head/Sector\n12/3/40\n907,0,17', SECTORS],
  ['a bad track table', 'BAD TRACK TABLE\nCYL HEAD\n12 3\n907 0', TRACKS],
  ['words for a whole track', 'CYL HD SECT\n12 3 whole track\n907 0 FFFFFFFF', TRACKS],
  ['named numbers', 'Cyl 12 Head 3 Sector 40\ncyl=907, hd=0, sec=17', SECTORS],
  ['an unnamed third column', 'cyl,head,where\n12,3,20480\n907,0,17', BFI, 'bfi'],
  ['several forms, one chosen', 'lba,cyl,head,sector,bfi\n1200,12,3,40,5\n1201,907,0,17,6', BLOCKS, 'block'],
  ['a form for each row', 'block,cylinder,head,sector\n1200,,,\n,12,3,40', [BLOCKS[0], SECTORS[0]]],
  ['sginfo', SGINFO, [...BFI, SECTORS[0], TRACKS[1]]],
  [
    'sginfo blocks',
    '3 entries (12 bytes) in grown (GLIST) table.\nFormat (0) is: logical block addresses (32 bit)\n 12| 3| 40|',
    blocks(12, 3, 40),
  ],
  [
    'sginfo with nothing',
    '0 entries (0 bytes) in grown (GLIST) table.\nFormat (4) is: bytes from index [Cyl:Head:Off]',
    [],
  ],
  ['camcontrol sectors', 'Got 2 defects:\n12:3:40\n907:0:17', SECTORS, 'sector'],
  ['camcontrol bytes', '12:3:20480\n907:0:17', BFI, 'bfi'],
  ['camcontrol blocks', '$ camcontrol defects da0 -f block -G\nGot 2 defects:\n1200\n1201', BLOCKS],
  [
    'Sun dump',
    '0x00000001       2  0x00000000\n   1      12      3   20480      -1      -1\n   2     907      0      -1      -1      17',
    [BFI[0], SECTORS[1]],
  ],
  [
    'Sun print',
    ' num     cyl     hd     bfi     len     sec     blk\n   1      12      3   20480\n   2     907      0                      17\ntotal of 2 defects.',
    [BFI[0], SECTORS[1]],
  ],
  ['an sg_reassign list', '1200,0x4b1 # two blocks\n4b2h 7\n9', blocks(1200, 1201, 1202, 7, 9)],
  ['three large blocks on a line', '1200 1201 1202', blocks(1200, 1201, 1202)],
  ['three small ones', '12 3 40', blocks(12, 3, 40), 'block'],
  ['blocks under a title', 'Bad blocks, drive A\n2024-01-02\n1200 scratch\n1201', BLOCKS],
  ['blocks under a heading', 'LBA\n1200\n1201', BLOCKS],
  ['blocks with notes', 'Logical block address;Note\n1200;x\n1201;5', BLOCKS],
  ['a numbered list', '1. 12 3 40\n2. 907 0 17', SECTORS, 'sector'],
  ['notes that read like titles', 'note,cyl,hd,sec\ngrown one,12,3,40\nweak spot,907,0,17\nnote,cyl,hd,sec', SECTORS],
  ['a total under blocks', 'note,block\nend of file,1200\nx,1201\nTotal,2', BLOCKS],
  ['addresses called bad blocks', 'Bad blocks\n12 3 40\n907 0 17', SECTORS, 'sector'],
  ['a paste from a terminal', '```\n\x1b[1mCYL HD SEC\x1b[0m\n1.2E+01\u00a03 ４０\n907 0 17\n```', SECTORS],
  ['headings alone', 'cyl,head,sector\n', []],
  ['raw data in hex', '00 0d 00 10 00 00 0c 03  00 00 00 28 00 03 8b 00\n00 00 00 11', SECTORS],
]
