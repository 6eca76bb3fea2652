# B has to diffuse out before it reacts on. To find the bed that gives the most of it:
#   thiele optimize series.yaml --vary 'bed.volume=5 L..100 L' --maximize outlet.flows.B
format: 1
name: Consecutive reactions, where diffusion costs yield

species:   # every species, inert ones included; {} where nothing more is needed
  A: {}
  B: {}
  C: {}

kinetics:
  units: {rate: mol/(m^3*s), concentration: mol/m^3}
  basis: pellet
  define:
    k1: 4.0
    k2: 0.8
  reactions:
    - equation: A -> B
      rate: k1 * c(A)
    - equation: B -> C
      rate: k2 * c(B)

pellet:
  shape: sphere
  radius: 2 mm
  density: 1200 kg/m^3
  diffusivity: {A: 1.0e-6 m^2/s, default: 0.6e-6 m^2/s}

film:
  mass-transfer: 0.01 m/s

bed:
  porosity: 0.4
  volume: 30 L
  energy: isothermal
  pressure-drop: none

feed:
  temperature: 500 K
  pressure: 2 bar
  flows: {A: 1 mol/s}
