import type { Command } from 'commander'
import { printJson, printTable } from '../output.ts'

async function listModels({ json }: { json?: boolean }): Promise<void> {
  const { builtInCatalogue } = await import('../../resources.ts')
  const catalogue = builtInCatalogue()
  const models = catalogue.ids.map((id) => {
    const { name, firmware, variants } = catalogue.get(id)
    return { id, name, firmware, variants: Object.keys(variants) }
  })
  if (json) {
    printJson({ models })
    return
  }
  printTable([
    ['MODEL', 'NAME', 'VARIANTS'],
    ...models.map(({ id, name, variants }) => [id, name, variants.join(', ')]),
  ])
}

export function register(program: Command): void {
  program
    .command('models')
    .description('list the built-in drive models and their variants')
    .option('--json', 'print JSON')
    .action(listModels)
}
