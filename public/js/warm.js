// Has the browser load what the first page will need, while the WebAssembly is still on its way.

function sample() {
  new Intl.NumberFormat("en").format(1.5);
  document.createElement("canvas").getContext("2d")?.fillText("0", 0, 0);
  const text = document.createElement("div");
  text.className = "unseen";
  text.innerHTML = '<b>0</b><i>0</i><input value="0"><select><option>فارسی</select><details><summary>0</summary></details>';
  document.body.append(text);
  text.getBoundingClientRect();
  text.remove();
}

export function warmUp() {
  try {
    sample();
  } catch {
    // The app meets the same fault, and can say more of it.
  }
}
