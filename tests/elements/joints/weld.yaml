sound:
  part: {type: weld, kind: fillet, size: 5 mm, length: 100 mm, force: 10 kN, electrode: E6013, material: St37}
rejected:
  a tack: [length: 10 mm, fail: part.strength]
  a blob: [size: 20 mm, length: 30 mm, says: too large a leg]
  thicker than its sheet: [plate_thickness: 1 mm, says: the plate fails first]
  a bead on a slab: [size: 3 mm, plate_thickness: 40 mm, warn: part.size]
  on cast iron: [material: FC20, says: welding procedure]
  on a narrow strap: [plate_thickness: 5 mm, plate_width: 10 mm, fail: part.tearing]
