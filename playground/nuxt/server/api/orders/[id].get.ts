export default defineEventHandler((event) => findOrder(Number(getRouterParam(event, 'id'))))
