import { Argument, Option, type Command } from 'commander'
import { DUMP_KINDS, type DumpKind } from '../../../engine/scsi/decode/dump-kinds.ts'
import type { DecodeOptions } from './decode-action.ts'

export function register(program: Command): void {
  program
    .command('decode')
    .description("decode bytes from a real drive, with a vendor's tables or the standard's")
    .addArgument(new Argument('<kind>', 'what the bytes are').choices(DUMP_KINDS))
    .argument('<file-or-hex...>', 'a file of hex, the hex itself, or - for standard input')
    .option('--model <id>', "use this model's or profile file's tables")
    .option('--variant <name>', "the model's board variant")
    .addOption(
      new Option('--header <size>', 'the header of mode data, if its lengths do not tell').choices(['6', '10', 'none']),
    )
    .option('--json', 'print JSON')
    .action(async (kind: DumpKind, words: string[], options: DecodeOptions) => {
      const { decode } = await import('./decode-action.ts')
      await decode(kind, words, options)
    })
}
