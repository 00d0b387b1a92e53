import { parseSubmission } from 'form-payload-kit/server'
import { z } from 'zod'

// Pass the same schema to the form. It needs no coercion on either side.
const schema = z.object({ item: z.object({ qty: z.number().min(1) }) })

export async function POST(request: Request) {
  const result = await parseSubmission(request, { schema })
  return result.ok ? Response.json(result.data) : Response.json({ errors: result.errors }, { status: 400 })
}
