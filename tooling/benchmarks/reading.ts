export async function benchmarkReading(): Promise<void> {}
