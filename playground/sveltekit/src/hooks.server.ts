import { error, type Handle } from '@sveltejs/kit'

// Stands in for a check of who is signed in. To see it refuse, set the cookie `login=expired`.
export const handle: Handle = ({ event, resolve }) => {
  if (event.request.method === 'POST' && event.cookies.get('login') === 'expired') error(401, 'Sign in again')
  return resolve(event)
}
