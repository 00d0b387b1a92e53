import { findOrder } from '$lib/server/orders'
import type { PageServerLoad } from './$types'

export const load: PageServerLoad = ({ url }) => findOrder(Number(url.searchParams.get('id') ?? 1))
