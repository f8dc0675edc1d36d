/** An input for another form, with the files of `source`, which stays where it is. */
export function copyFileInput(source: HTMLInputElement | null | undefined, name: string): HTMLInputElement {
  const chosen = new DataTransfer()
  for (const file of source?.files ?? []) chosen.items.add(file)
  return Object.assign(document.createElement('input'), { type: 'file', name, files: chosen.files })
}
