use super::*;

#[test]
fn line_heights_before_and_from_0_77() {
    let cases = [
        (20, (0.0, 20.0), (0.0, 20.0), (45.0, -25.0)),
        (81, (57.0, 24.0), (57.0, 24.0), (75.0, 6.0)),
        (121, (93.0, 28.0), (93.0, 24.0), (95.0, 26.0)),
        (135, (107.0, 28.0), (107.0, 28.0), (102.0, 33.0)),
        (151, (115.0, 36.0), (115.0, 36.0), (110.0, 41.0)),
    ];
    for (height, old_padded, old_unpadded, new) in cases {
        let at = |keys: &str| {
            room(&single(
                &format!("react-native-text:size=100px,line-height={height}px,{keys}"),
                &roboto(),
            ))
        };
        assert_eq!(at("version=0.76"), old_padded);
        assert_eq!(at("version=0.76.9,include-font-padding=false"), old_unpadded);
        assert_eq!([at("version=0.77"), at("include-font-padding=false")], [new; 2]);
    }
}

#[test]
fn the_size_is_rounded_up() {
    let size =
        |widget: &str| single(&format!("{widget}:size=14sp,density=2.3"), &roboto()).size_px as f32;
    assert_eq!(
        [size("react-native-text"), size("textview"), size("compose-text")],
        [33.0, 32.0, 32.2]
    );
}

#[test]
fn older_versions_measure_without_the_fallback_that_they_draw() {
    let stack = [roboto(), font(1000, 1200, -400, 0, 0)];
    let at = |version| {
        room(&lay_out(
            &format!("react-native-text:size=100px,version={version}"),
            &stack,
            &[line(2)],
        ))
    };
    assert_eq!(at("0.78").0 + at("0.78").1, 134.0);
    assert_eq!(at("0.89"), (121.0, 40.0));
}
