/** An event by which a part tells the parts above it. Only its owner emits. */
export class Emitter<News extends unknown[] = []> {
  readonly #listeners = new Set<(...news: News) => void>()

  on(listener: (...news: News) => void): () => void {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  emit(...news: News): void {
    for (const listener of this.#listeners) listener(...news)
  }
}
