export function runProgram(args: string[], version: string): void {
  console.log(args, version);
}
