# Results of this release that were wrong. Each entry is one kind of fault:
#   - reason: why the old result was wrong
#     changes: {NAME OF A FILE IN results/: [a pattern for the path of what changed, as `checks/shaft.twist/*`]}
- reason: >-
    `diff` passed a change that turned a failing or waived check into a skipped one, or removed it, and so hid the failure.
    With `--strict` it also passed a waived check that got worse.
  changes: {}
- reason: >-
    `diff` passed a change after which a check that held needs a waiver, because it holds only with an assumed value.
    Among equals, `sweep` could prefer a candidate with a waived failure to one without.
  changes: {}
- reason: An `auto` that no check decided passed as the smallest size of its table, such as a spring of 0.2 mm wire.
  changes: {}
- reason: >-
    `auto` and `sweep` preferred a size or a candidate whose check was skipped to one that was checked,
    and did not count a check that fails whatever its missing input is.
  changes: {}
- reason: >-
    `audit` agreed with a rounded figure that turns a failure into a pass, or a pass into a failure.
  changes: {}
- reason: A nut's allowable pressure was recalled. It now has a source, and keeps falling as the screw runs faster.
  changes:
    wood_bender: [values/screw.allowable_pressure/*, checks/screw.pressure/*, assumptions/screw.allowable_pressure/*, values/screw.threads_required/*]
    published_wood_bender: [values/screw.allowable_pressure/*, checks/screw.pressure/*, assumptions/screw.allowable_pressure/*]
- reason: A long screw's whirl was not checked, and its self-locking took the high end of an unstated friction.
  changes: {}
- reason: A preloaded joint under a moment was taken to tip about its edge, which it does only after it has opened.
  changes: {}
- reason: The plate or bar beside a fillet weld was not checked, and the holes across a riveted plate ignored its pattern.
  changes: {}
- reason: A joint, spring, screw or chain passed with an allowable above its metal's strength, and a yielding hook only warned.
  changes: {}
- reason: A spring's `auto` wire was always the thinnest under a stated deflection, and a ring's groove could outdo its shaft.
  changes: {}
- reason: Only 1.5 shaft diameters of a key bear, and no more than its hub; a gear's face bears on two pinion diameters.
  changes: {}
- reason: "`auto` chose key lengths that are not stocked for the key's section."
  changes: {}
- reason: A thrust face on a shaft was taken as a whole disc, though the shaft passes through it.
  changes: {}
- reason: >-
    A wheel smaller than its shaft, a keyway through a rim or a tube, a coupling whose bore is not its shaft's, and a
    bearing, belt, chain or lining with figures that it cannot have, all passed.
  changes: {}
- reason: A belt, chain, clutch or worm wheel that lacked a rating was skipped, even where no rating could pass it.
    An expression held a speed in rad/s, and 2*pi*speed, as turns, and let a hand calculation's 60 convert a second time.
    It now gives the right value, or is refused where it would be out by 2π or 60.
  changes: {}
- reason: >-
    Fractions, feet and inches, lakhs and kWh/t were misread in expressions and parameters, as were sections in inches,
    hollow sections with no wall, and folded channels with a rolled channel's sizes.
  changes: {}
- reason: The audit called a reaction a slip when only its sign differed.
  changes: {}
- reason: The default limits on a shaft's twist and deflection were meant for precise machines, and warned on sound ones.
  changes:
    ball_cutter: ["*shaft*deflection*"]
    bamboo_splitter: ["*shaft*deflection*", "*shaft*twist*"]
    published_ball_cutter: ["*shaft*deflection*", "*shaft*twist*"]
    published_bamboo_splitter: ["*shaft*deflection*", "*shaft*twist*"]
    published_rice_mill: ["*shaft*deflection*", "*shaft*twist*"]
    punch_press: ["*shaft*deflection*", "*shaft*twist*"]
    rice_mill: ["*shaft*deflection*", "*shaft*twist*"]
    starter: ["*shaft*deflection*"]
    two_stage_gearbox: ["*shaft*twist*"]
    wood_bender: ["*twist*"]
    audit: ["*shaft*deflection*", "*shaft*twist*"]
    diff: ["*shaft*twist*", "*shaft*deflection*"]
    size: ["*shaft*deflection*"]
    sweep: ["*shaft*deflection*"]
- reason: A reaction or a moment was that of one state, in which a stroke or a service factor relieved another force.
  changes:
    bamboo_splitter: ["*/shaft.max_moment/*", "*/shaft.section_moment/*", "*/shaft.equivalent_torque/*",
      "*/shaft.shear_stress/*", "*/shaft.required_diameter/*", "*/shaft.bending_stress/*", "*/shaft.fatigue_moment/*",
      "*/shaft.notch_stress/*", "*/shaft.alternating_stress/*", "*/shaft.fatigue_stress/*",
      "*/shaft.required_diameter_for_fatigue/*", "*/shaft.left.reaction/*", "*/shaft.roller.fatigue_safety/*",
      "*/left_bearing.*", "*/shaft.strength/*", "*/shaft.fatigue/*"]
    published_ball_cutter: ["*/crank_shaft.inner.reaction/*", "*/inner_bearing.*"]
    rice_mill: ["*/roller_shaft.max_moment/*", "*/roller_shaft.section_moment/*", "*/roller_shaft.equivalent_torque/*",
      "*/roller_shaft.shear_stress/*", "*/roller_shaft.required_diameter/*", "*/roller_shaft.bending_stress/*",
      "*/roller_shaft.fatigue_moment/*", "*/roller_shaft.notch_stress/*", "*/roller_shaft.alternating_stress/*",
      "*/roller_shaft.fatigue_stress/*", "*/roller_shaft.required_diameter_for_fatigue/*",
      "*/roller_shaft.a.reaction/*", "*/roller_shaft.roller.fatigue_safety/*", "*/bearing_a.*",
      "*/roller_shaft.strength/*", "*/roller_shaft.fatigue/*"]
    starter: ["*/shaft.right.reaction/*", "*/shaft.paddle.fatigue_safety/*", "*/right_bearing.*"]
    diff: ["*/crank_shaft.inner.reaction/*", "*/inner_bearing.*"]
- reason: The hub where torque enters carried less than the shaft beside it, whose service factor it lacked.
  changes:
    two_stage_gearbox: ["*/input_shaft.coupling.torque/*", "*/input_coupling_key.*"]
- reason: A force that turned with a shaft but was not placed on it, and thrust on a plain bush, were dropped.
  changes: {}
- reason: A stated torque that left a shaft asked nothing of the source.
  changes: {}
- reason: An element on several seats was repeated at each, and a hub lacked the torque of the others at its place.
  changes: {}
- reason: A load's own service factor did not reach the parts that drive it.
  changes: {}
- reason: A load after a crank or a screw gave a frame no force.
  changes: {}
- reason: A shaft above 90 % of its critical speed only warned.
  changes: {}
- reason: a listed WF section took its flange's thickness as its root radius, and CNP 100x50x20 took its lip for a wall of 20 mm
  changes: {}
- reason: A shaft under a thrust above Euler's load only warned.
  changes: {}
- reason: A stated shaft load, weight, fluctuation of energy or worm's efficiency could understate the one worked out.
  changes: {}
- reason: >-
    Z and wedge belts, and B chains, had no rating or least pulley, so an overloaded one did not fail. Their pulleys'
    rims and grooves were not counted either.
  changes: {}
- reason: A key counted more length than its step of the shaft has, and a weld more than two rings round its seat.
  changes: {}
- reason: A flywheel's stated inertia could exceed what its size allows, and its stated rim speed that at which it bursts.
  changes: {}
- reason: A load's diameter or radius could be smaller than the shaft inside it.
  changes: {}
- reason: Bolts in shear with no plate lost their crushing check, and a head that pulls through its plate was not checked.
  changes: {}
- reason: A power screw that locks only when dry, or that lifts on a vertical shaft and does not lock, only warned.
  changes: {}
- reason: A bending die could need more travel than its crank's working stroke.
  changes: {}
- reason: A beam with no `ends` and all of its loads on the far part was never tried as a cantilever.
  changes: {}
- reason: A key counted length that lay under a bearing or beyond a support.
  changes: {}
- reason: A stated hardness freed the allowables of iron, bronze and plastic gears from the limit of their strength.
  changes: {}
- reason: >-
    A worm's impossible efficiency only warned. A stated inertia, friction, rating or efficiency that the part cannot have,
    two sides of a drive that pointed the same way, and a coupling in bending gave no warning.
  changes: {}
- reason: A high allowable stress raised a spring's endurance too, and part of a ring weld was bent as a whole ring.
  changes: {}
- reason: With many `auto` sizes that depend on each other, the search gave up and said that no size passes where some did.
  changes: {}
- reason: >-
    A cutter or a die that nothing drove, the weight of a screw's or a rack's mass, and a load at a beam's clamp or in the
    wrong unit were dropped without a warning.
  changes: {}
- reason: A brake with nothing to hold passed, and a torque limit was not held against a jam unless `can_jam` was stated.
  changes: {}
- reason: A hook, a knife or an impeller that was written at several places was divided among them without a warning.
  changes: {}
- reason: A reducer with a slow input was only tried with its efficiency at 1400 rpm.
  changes: {}
- reason: A shaft was never tried with the weight of a gear or a sprocket that stated none.
  changes: {}
- reason: A key in a gear counted in full although it was longer than the face, and no hub was stated.
  changes: {}
- reason: A stated keyway with no key had no check of its rim, and a wheel could be smaller than its reducer's shaft.
  changes: {}
- reason: Two drives between the same two shafts could need different centre distances or directions.
  changes: {}
- reason: A start of over a minute went unnoticed unless an element stated `inertia`.
  changes: {}
- reason: A coupling hid a reducer's overhung load, and a hoist's drum on a reducer with no limit was not asked about.
  changes: {}
- reason: A shaft with typed loads could leave out the force of a part that turned at its speed.
  changes: {}
- reason: A flexible coupling's bore was not compared with an NMRV's output shaft.
  changes: {}
- reason: Opposite directions on the hubs of one drum cancelled its pull.
  changes: {}
- reason: A hoist's rope with no `direction` was never tried in its worst direction.
  changes: {}
- reason: The friction of plain bearings never reached the drive, however large it was.
  changes: {}
- reason: A beam or a plate could take a small `share` of a force while nothing carried the rest.
  changes: {}
- reason: A belt or a chain whose length could not fit its stated centre distance only warned.
  changes: {}
- reason: A screw conveyor could sag onto its trough, a smooth belt be too steep, and a sprocket be larger than its road wheel.
  changes: {}
- reason: The load on the input shaft of a reducer with no size and no limit was never asked about, however large it was.
  changes: {}
- reason: An E-ring was rated as a ring that bears all round its groove.
  changes: {}
- reason: An input that only gave a headline figure, such as a chopper's output, was called unused.
  changes: {}
- reason: The hubs of one element were never tried with its whole torque, even where the others had no keyway.
  changes: {}
- reason: A support with no bearing went unnoticed beside one that had a bearing, whatever it carried.
  changes: {}
- reason: A rotor of any weight could hang on a motor's or a reducer's own shaft, and a coupling on a motor hid a wheel.
  changes: {}
- reason: Gears, hubs and bearings could overlap on their shaft by their stated widths.
  changes: {}
- reason: A shaft was never tried with the weight of a large pulley.
  changes: {}
- reason: A flywheel beside its load was said to lack a load, and is now told to go in that load's `from`.
  changes: {}
- reason: An `auto` size was blamed for another part's failure that none of its sizes could mend.
  changes: {}
- reason: A bearing or a belt could relieve a beam by a `direction` that the loads on its shaft contradict.
  changes: {}
- reason: A pin that named a crank's load, and not the crank, was checked as if its force were steady.
  changes: {}
- reason: A plate was never tried under its own weight.
  changes: {}
- reason: A cylinder's stroke, and the travel of a die on a screw, were called unused.
  changes: {}
- reason: A welded bar or tube was taken as thin walls at its outside size, which is up to four times too strong.
  changes: {}
- reason: A round weld counted any stated length, and a butt weld through a solid bar had more section than the bar.
  changes: {}
- reason: A bolt could be too short for its nut or fall through its hole, and close holes only warned although the plate sheared.
  changes: {}
- reason: A spring's stated modulus or strength could contradict its material, and close winding and a wide hook added no stress.
  changes: {}
- reason: A retaining ring bore on the whole of a groove however deep, and its groove could be stronger than its shaft.
  changes: {}
- reason: A rotary cutter's shaft took one knife's force where cuts overlap, and was never tried with the rotor's weight.
  changes: {}
- reason: A screw conveyor's flight weighed nothing, and a hoist's long rope was tried with only three layers.
  changes: {}
- reason: A screw's or a pinned cylinder's `length` could be shorter than its shaft or its stroke shows.
  changes: {}
- reason: A stated figure could contradict the named workpiece, die, rope or duty group on the unsafe side.
  changes: {}
- reason: A slow screw in tension was incomplete without a length that could not matter.
  changes: {}
- reason: The bush friction that a roll bender's `resistance` counts was asked for again.
  changes: {}
- reason: The chains or gears of two branches relieved each other on their shaft, although one of them may idle.
  changes: {}
- reason: A drive relieved other loads with a force that it need not have, on the motor basis or at a crank's dead centre.
  changes: {}
- reason: The force of a wheel or a crank could be spread far beyond its width.
  changes: {}
- reason: A thrust washer counted as a radial bearing, and any part at its seat relieved a thrust ball bearing of the radial load.
  changes: {}
- reason: A bush or a rolling bearing could be longer than its journal, and a bush could overlap another bearing or grip its journal.
  changes: {}
- reason: A size that `auto` chose was credited with a rating that the file stated for another size.
  changes: {}
- reason: A stated load cycle, endurance limit, notch factor or lack of a keyway could contradict the shaft and hide its fatigue.
  changes: {}
- reason: A bearing's stated e and Y, and an NMRV's stated overhung load, were never compared with the catalogue.
  changes: {}
- reason: A wheel could sit in the same place as a bearing, and a flywheel's width was not counted.
  changes: {}
- reason: The service factor of a shaft's stated torque did not reach its drive.
  changes: {}
- reason: A part could sit on a shaft whose drive its `from` left out, so that drive did not carry its torque.
  changes: {}
- reason: Shares that add up to less than the whole lost the rest of an element's torque.
  changes: {}
- reason: The `weight` of a seat reached neither the inertia nor the unbalance, and a flywheel's `inertia` could be less than its rim's.
  changes: {}
- reason: The jam of a rotor on several seats left out the inertia of its other parts.
  changes: {}
- reason: A flywheel with only steady loads made a design incomplete.
  changes: {}
- reason: A sleeve coupling with keys was asked for its pins.
  changes: {}
- reason: A backstop held a conveyor that runs downhill, and a vehicle's tyres were not checked in a start or a stop.
  changes: {}
- reason: A start or a jam was eased by a low efficiency, or by a breakdown torque below the starting torque.
  changes: {}
- reason: A stated inertia, torque limit, friction, jam radius, starting ratio or figure of a stock could contradict the file and hide a failure.
  changes: {}
- reason: A screw that overhangs its supports could state that both of its ends are held.
  changes: {}
- reason: A rigid coupling was not checked on the shaft of the NMRV that drives it.
  changes: {}
- reason: A keyway could cut through a pressed hub, and a ring's groove or a butt weld could be deeper than a tube's wall.
  changes: {}
- reason: A press fit could be longer than its key's hub, and a ring's edge longer than the shaft leaves.
  changes: {}
- reason: A bolt with no `face_diameter` could crush a soft plate.
  changes: {}
- reason: A stated density, modulus or yield strength could be far from that of the material beside it.
  changes: {}
- reason: A retaining ring's `axial_load` did not reach the bearing at its seat.
  changes: {}
- reason: A circle of rivets in pure torque was asked for a plate's width that could not matter.
  changes: {}
- reason: A beam's shear from its forces and from twisting were not added.
  changes:
    published_ball_cutter: [checks/top_rail.shear/*, checks/reducer_rail.shear/*]
    diff: [checks/top_rail.shear/*, checks/reducer_rail.shear/*]
- reason: A parameter that nothing uses got no warning, and nor did some loads with a point that may group thousands.
  changes: {}
- reason: The audit of a failing design named no failure if its claims agreed, and `diff` said PASS of one that still fails.
  changes: {}
- reason: A bolted or welded strap was not checked across its width, and a welded part with no stated wall was always taken as solid.
  changes: {}
- reason: A press fit gripped across its keyway.
  changes: {}
- reason: A screw's `ends` could be stiffer than its shaft's supports, and a cross pin could state one plane.
  changes: {}
- reason: A retaining ring's `axial_load` did not reach a plain thrust bearing on its shaft.
  changes: {}
- reason: A weld on a seat ignored its shaft's material, and twisted fillets could hold an open section that yields.
  changes: {}
- reason: A bolt's grip and length were compared with only one plate, and a thread could be tapped in a thin plate.
  changes: {}
- reason: Close bolts each had a whole circumference against pulling through, and their washers could overlap.
  changes: {}
- reason: An extension spring's wire was not checked at an initial tension above its force.
  changes: {}
- reason: The rotations of shafts could contradict a belt, a chain, or two meshes with a shaft between them.
  changes: {}
- reason: A keyway was shorter than its key, and a `keyway_length` alone made no keyway.
  changes: {}
- reason: A notch or a fillet on the thicker segment was dropped, and a stated notch factor could contradict its fillet.
  changes: {}
- reason: A thrust that reverses did not reach the tapered bearing that is not `locating`.
  changes: {}
- reason: A stated limiting speed, endurance ratio, thrust factor, breaking load, worm's hardness or thinnest tip could hide a failure.
  changes: {}
- reason: A wheel's hub was compared with the shaft only at the middle of its face.
  changes: {}
- reason: A shaft was checked at its stated diameter, and with its own material, where a screw's thread is cut into it.
  changes: {}
- reason: A screw conveyor's pipe could be thinner than the shaft inside its flight.
  changes: {}
- reason: A friction that no tyre, belt or lining has, or a rope's factor below that of every duty group, could make a pass.
  changes: {}
- reason: The plain bearings of an idle roll were not compared with the rolls' `resistance`.
  changes: {}
- reason: A beam spread the force of a die, a ram or a hook over any length.
  changes: {}
- reason: The force that stops a jammed rotor itself did not reach its shaft.
  changes: {}
- reason: The inertia and the weight of a coupling, a clutch or a brake counted as zero, whatever its size.
  changes: {}
- reason: A mill's hammers, and a body in the `inertia` of a part that is no load or wheel, did not weigh on the shaft.
  changes: {}
- reason: One body away from the axis was taken as balanced.
  changes: {}
- reason: A screw's stated root could be thicker than its thread leaves, and a gear could state a factor that no tooth has.
  changes: {}
- reason: A key, a bush or a rolling bearing could run past a step or an end of its shaft, and a fillet under a bearing.
  changes: {}
- reason: A retaining ring did not get the induced or the stated thrust of the bearing at its seat.
  changes: {}
- reason: A keyway with no key could be deeper than the wall of a hollow shaft.
  changes: {}
- reason: The parts before a flywheel or a heavy rotor got the mean torque, without the share of a cut that the inertia behind them gives.
  changes: {}
- reason: A part of the frame could name a support's force that is zero, with no warning.
  changes: {}
- reason: A bearing's thrust on another part relieved the beam that holds the bearing.
  changes: {}
- reason: Values that were not stated were tried one at a time, so a check that fails only with two of them at their worst passed.
- reason: A reducer's own inertia and a rotor's `idle_power` counted as zero, and no other value was tried.
  changes: {}
- reason: A stop did not reverse the forces of gear teeth, and the force that starts or stops a driven wheel did not bend its shaft.
  changes: {}
- reason: The sense of rotation was not followed through a coupling, and a `direction` with no force to direct gave no warning.
- reason: A shaft could be thinner than the screw that is cut on it, and fatigue called that thread a keyway.
  changes: {}
- reason: The keyway that a wheel or a coupling is assumed to have could be deeper than the wall of a hollow shaft.
  changes: {}
- reason: A shaft's stated `inertia` could be less than the weights on it allow.
  changes: {}
- reason: A shaft that names no element could leave out the torque, the weight or the thrust of the parts that turn at its speed.
- reason: The weight that a coupling, a clutch, a brake or a crank may have was not tried on its shaft.
- reason: A force that rotates reached a beam, a column or a joint in one direction only, and a load's own unbalance did not reach them.
  changes: {}
- reason: A force that an expression brought from the working machine counted as steady, so it could relieve a weight on a beam.
  changes: {}
- reason: A frame could name only the lighter support of a shaft, or only the work's force under a cylinder.
  changes: {}
- reason: A weld's plate could be wider than the distance between its runs.
  changes: {}
- reason: The file's service factor could reach no check, with no warning.
  changes: {}
- reason: A shaft that whirls passed where its material gave no elastic modulus or no density.
- reason: A shaft that names no element could leave out the force of an idle roll, a tail drum, a sheave or free wheels.
  changes: {}
- reason: A key, a press fit or a bearing with no seat was never tried with the load of a shaft that it may sit on.
- reason: A crank, a rotor or a drum could stand inside a bearing, where its force bent nothing.
  changes: {}
- reason: One support was shared among places on a beam that are too far apart for one bearing.
  changes: {}
- reason: In an expression, a hand crank's force did not rotate, and a frame could name only the lighter support of a shaft.
  changes: {}
- reason: A frame that named a load left out that load's weight, and a bearing's force could be spread along a whole beam.
  changes: {}
- reason: A whole stand of legs could carry only one support of a shaft or a beam, and a joint or a leg only the lighter one.
  changes: {}
