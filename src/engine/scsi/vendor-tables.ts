import type { CommandLayout } from './command-layout.ts'
import type { DiagnosticPage } from './diagnostic-pages.ts'
import type { Field } from './fields.ts'
import type { LogPage } from './log-pages.ts'
import type { PageLayout } from './page-layout.ts'

/**
 * What a family adds to the standard's tables. A command replaces the standard one of the same name, and a page the
 * one of the same code; `withFields` derives such a replacement.
 */
export interface VendorTables {
  readonly commands?: readonly CommandLayout[]
  readonly modePages?: readonly PageLayout[]
  readonly vpdPages?: readonly PageLayout[]
  readonly logPages?: readonly LogPage[]
  readonly diagnosticPages?: readonly DiagnosticPage[]
  /** These displace the standard fields on the same bits. */
  readonly inquiryFields?: readonly Field[]
  readonly senseFields?: readonly Field[]
}
