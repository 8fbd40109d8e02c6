namespace Seat.Nodes.Simulation;

/// <summary>The actuators of one simulated seat.</summary>
internal sealed class SeatMechanism
{
    private const double PercentPerSecond = 20;

    // In the order of SeatAxis.
    private static readonly (SeatCommand More, SeatCommand Less)[] s_controls =
    [
        (SeatCommand.HeadrestUp, SeatCommand.HeadrestDown),
        (SeatCommand.BackrestReclineDown, SeatCommand.BackrestReclineUp),
        (SeatCommand.BackrestTiltAngled, SeatCommand.BackrestTiltFlat),
        (SeatCommand.ArmrestsDown, SeatCommand.ArmrestsUp),
        (SeatCommand.SeatPanLonger, SeatCommand.SeatPanShorter),
        (SeatCommand.SeatPanUp, SeatCommand.SeatPanDown),
        (SeatCommand.LegrestUp, SeatCommand.LegrestDown),
        (SeatCommand.LegrestOut, SeatCommand.LegrestIn),
        (SeatCommand.TranslateForward, SeatCommand.TranslateAft),
        (SeatCommand.TrackTowardAisle, SeatCommand.TrackAwayFromAisle),
        (SeatCommand.UpperLumbarInflate, SeatCommand.UpperLumbarDeflate),
        (SeatCommand.LowerLumbarInflate, SeatCommand.LowerLumbarDeflate),
        (SeatCommand.PillowInflate, SeatCommand.PillowDeflate),
    ];

    private readonly double[] _positions = new double[s_controls.Length];
    private readonly List<SeatCommand> _held = [];
    private byte[] _atRest = new byte[s_controls.Length];
    private double[]? _memory;
    private bool _isMassaging;

    public byte[] Status => [(byte)((_held.Count > 0 ? 1 : 0) | (_isMassaging ? 2 : 0)), .. _atRest];

    public double PositionOf(SeatAxis axis) => _positions[(int)axis];

    public void Start(SeatCommand command) => _held.Add(command);

    public void Stop(SeatCommand command)
    {
        _held.Remove(command);
        _atRest = Array.ConvertAll(_positions, position => (byte)Math.Round(position));
    }

    public void Perform(SeatCommand command)
    {
        _memory = command switch
        {
            SeatCommand.MemorySet => [.. _positions],
            SeatCommand.MemoryClear => null,
            _ => _memory,
        };
        _isMassaging = command == SeatCommand.MassageOn || (_isMassaging && command != SeatCommand.MassageOff);
    }

    public void Move(TimeSpan time)
    {
        double step = time.TotalSeconds * PercentPerSecond;
        for (int axis = 0; axis < _positions.Length && _held.Count > 0; axis++)
        {
            // Commands that pull an axis both ways leave it where it is.
            double[] ways = [.. _held.Select(command => TargetOf(command, axis) - _positions[axis]).OfType<double>()];
            if (ways.Length > 0 && (ways.All(way => way >= 0) || ways.All(way => way <= 0)))
            {
                _positions[axis] += Math.Clamp(ways.MinBy(Math.Abs), -step, step);
            }
        }
    }

    private static double? Recline(int axis, double percent) =>
        (SeatAxis)axis is SeatAxis.Backrest or SeatAxis.Legrest or SeatAxis.LegrestLength or SeatAxis.Translation ? percent : null;

    private double? TargetOf(SeatCommand command, int axis) =>
        command switch
        {
            SeatCommand.TaxiTakeOffLanding => 0,
            SeatCommand.Dine => Recline(axis, 10),
            SeatCommand.Lounge => Recline(axis, 50),
            SeatCommand.ZeroG => Recline(axis, 70),
            SeatCommand.Bed => Recline(axis, 100),
            SeatCommand.MemoryRecall => _memory?[axis],
            _ when command == s_controls[axis].More => 100,
            _ when command == s_controls[axis].Less => 0,
            _ => null,
        };
}
