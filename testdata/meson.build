# Made by: cegbox --headless --capture sample.cegcap --capture-from 100 --frames 130 CEGDEMO
configure_file(
  input: 'sample.cegcap',
  output: 'sample.cegcap',
  copy: true,
  install_dir: private_datadir,
)
