export async function benchmarkPrices(): Promise<void> {}
