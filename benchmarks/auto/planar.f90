! Two predator-prey models for AUTO-07p, whose parameters across and up are PAR(1) and PAR(2).
! PAR(3) chooses: 1 for examples/bazykin.vole, and 2 for prey with group defence.

subroutine func(ndim, u, icp, par, ijac, f, dfdu, dfdp)
  implicit none
  integer, intent(in) :: ndim, icp(*), ijac
  double precision, intent(in) :: u(ndim), par(*)
  double precision, intent(out) :: f(ndim)
  double precision, intent(inout) :: dfdu(ndim, ndim), dfdp(ndim, *)
  double precision :: x, y, caught

  x = u(1)
  y = u(2)
  if (par(3) < 1.5d0) then
    caught = x/(1 + par(1)*x)
    f = [x - caught*y - 0.01d0*x**2, y*(caught - 1 - par(2)*y)]
  else
    caught = x/(1 + 0.5d0*x + x**2)
    f = [x*(1 - x/par(1)) - caught*y, y*(caught - par(2))]
  end if
end subroutine

! The constants give the first equilibrium.
subroutine stpnt
end subroutine

subroutine bcnd
end subroutine

subroutine icnd
end subroutine

subroutine fopt
end subroutine

subroutine pvls
end subroutine
