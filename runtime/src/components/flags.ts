/** Runs `run` with a flag of `owner` set, by which the code that it sets off can tell who has caused it. */
export function whileFlagged<Flag extends string>(
  owner: { [Key in Flag]?: boolean },
  flag: Flag,
  run: () => void,
): void {
  const before = owner[flag]
  owner[flag] = true
  try {
    run()
  } finally {
    owner[flag] = before
  }
}
