/** Returns a function that asks the user for a file. */
export function filePicker(onFile: (file: File) => void): () => void {
  // Kept for good, since a browser may collect an input that nothing refers to while its picker is still open.
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => input.files?.[0] && onFile(input.files[0]));
  return () => {
    // Or choosing the same file again would be no change.
    input.value = '';
    input.click();
  };
}
