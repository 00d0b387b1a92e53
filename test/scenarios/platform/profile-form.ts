import { vi } from 'vitest'
import { inBoth, settle } from '../frameworks'
import ProfileFormSvelte from './ProfileForm.svelte'
import ProfileFormVue from './ProfileForm.vue'

export const profile = { user: '', email: '', age: 20, news: false }
export const rules = { user: (name: string) => (name.length < 3 ? 'Too short' : undefined) }

export const alerts = () => [...document.querySelectorAll('[role=alert]')].map((alert) => alert.textContent)

/** The profile form of each framework, as rows for `describe.each`. */
export const profileForms = inBoth(ProfileFormVue, ProfileFormSvelte).map(({ framework, render }) => ({
  framework,
  async open(options: object = {}) {
    const onSubmit = vi.fn()
    const { page } = render({ options: { initial: profile, onSubmit, ...options } })
    await settle()
    return { page, saved: () => onSubmit.mock.calls.map(([data]) => data) }
  },
}))
