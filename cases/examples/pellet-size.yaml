# Small pellets are more effective, and cost more pressure. Which size needs the least catalyst?
#   thiele optimize pellet-size.yaml --vary 'pellet.diameter=1 mm..8 mm' \
#     --minimize bed.catalyst-mass --subject-to 'pressure-drop<=0.3 bar'
format: 1
name: The pellet size that needs the least catalyst (illustrative)

species:
  A: {molar-mass: 56 g/mol}
  B: {molar-mass: 56 g/mol}
  N2: {}

kinetics:
  units: {rate: mol/(m^3*s), concentration: mol/m^3}
  basis: pellet
  reactions:
    - equation: A -> B
      rate: 6 * c(A)

pellet:
  shape: sphere
  diameter: 4 mm
  density: 1300 kg/m^3
  diffusivity: 1e-6 m^2/s

gas:
  viscosity: 2.8e-5 Pa*s

bed:
  diameter: 1 m
  porosity: 0.4
  energy: isothermal
  pressure-drop: ergun

feed:
  temperature: 550 K
  pressure: 3 bar
  molar-flow: 60 mol/s
  composition: {A: 10 %, N2: balance}

target:
  conversion: {A: 95 %}
