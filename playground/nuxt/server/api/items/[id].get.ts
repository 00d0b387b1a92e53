export default defineEventHandler((event) => {
  const item = findItem(Number(getRouterParam(event, 'id')))
  if (!item) throw createError({ status: 404, message: 'No such item.' })
  return item
})
