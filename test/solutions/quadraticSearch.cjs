// Too slow: it looks through all the light substances for the earliest, every time.
function nextLight(lights) {
  let earliest = 0;
  for (let at = 1; at < lights.length; at++) if (lights[at] < lights[earliest]) earliest = at;
  return lights.splice(earliest, 1)[0];
}

require('./twoStacks.cjs').solve({ nextLight });
