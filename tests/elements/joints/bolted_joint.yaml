sound:
  part: {type: bolted_joint, thread: M12, bolts: 4, tension: 20 kN, shear: 8 kN, grade: 8.8}
rejected:
  too thin: [thread: M5, fail: part.tension]
  overtightened: [tightening_torque: 300 N*m, fail: part.tension]
  finger tight: [preload: 500 N, fail: part.separation]
  held by two threads: [nut_height: 3 mm, says: fewer than three threads]
  at the plate's edge: [edge_distance: 8 mm, says: the usual minimum]
  crowded: [circle_diameter: 25 mm, warn: part.spacing]
  through foil: [plate_thickness: 0.5 mm, plate_material: St37, fail: part.crushing]
  in a narrow strap: [plate_thickness: 4 mm, plate_material: St37, plate_width: 30 mm, fail: part.tearing]
