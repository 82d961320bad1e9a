/**
 * Runs tasks one at a time, since Mermaid's configuration is global. Each is chosen only when its turn comes,
 * so the latest wish wins. Returns the function that wakes the queue.
 */
export function createQueue(next: () => (() => Promise<void>) | undefined): () => Promise<void> {
  let running = false
  return async () => {
    if (running) return
    running = true
    for (let task = next(); task; task = next()) {
      await task().catch(reportError)
      // Lets the page paint and take input between diagrams.
      await new Promise((resolve) => setTimeout(resolve))
    }
    running = false
  }
}
