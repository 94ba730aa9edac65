// Has the browser load what the first page will need, while the WebAssembly is still on its way.

export function warmUp() {
  new Intl.NumberFormat("en").format(1.5);
  document.createElement("canvas").getContext("2d")?.fillText("0", 0, 0);
  const sample = document.createElement("div");
  sample.className = "unseen";
  sample.innerHTML = '<b>0</b><i>0</i><input value="0"><select><option>فارسی</select><details><summary>0</summary></details>';
  document.body.append(sample);
  sample.getBoundingClientRect();
  sample.remove();
}
