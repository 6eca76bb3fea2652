# The catalyst of the first-order case, moved into a shell where the reactant can reach it.
# The mean activity is the same, and the bed is half the size.
format: 1
name: Egg-shell catalyst

species:   # every species, inert ones included; {} where nothing more is needed
  A: {}
  B: {}

kinetics:
  units: {rate: mol/(cm^3*s), concentration: mol/cm^3}   # the units that the formulas are written in
  basis: pellet   # a rate per volume must say of what: pellet or bed
  define:
    k: 2.61
  reactions:
    - equation: A -> B
      rate: k * c(A)

pellet:
  shape: sphere
  radius: 0.3 cm
  density: 0.85 g/cm^3
  diffusivity: 0.007 cm^2/s
  activity: {egg-shell: 0.85}   # active from 85 % of the radius to the surface

bed:
  density: 0.6 g/cm^3
  energy: isothermal
  pressure-drop: none

feed:
  temperature: 450 K
  pressure: 1.5 atm
  flows: {A: 12 mol/s}

target:
  conversion: {A: 97 %}
