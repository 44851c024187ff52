export async function benchmarkScaling(): Promise<void> {}
