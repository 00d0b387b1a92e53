export function blank() {
  return {
    terms: false,
    alerts: false,
    plan: '',
    size: '',
    tags: [] as string[],
    days: [] as string[],
    volume: [10],
  }
}

export type Settings = ReturnType<typeof blank>
