import { z } from 'zod'

// The content security policy forbids generated code, and zod tries it as soon as the first schema is declared.
z.config({ jitless: true })
